// What Velour knows of a file's streams. It is stored, so it is checked again when it is read back.
import { z } from 'zod'

const stream = z.object({
  /** As in ffmpeg's `-map 0:index`. */
  index: z.number(),
  /** ffmpeg's name for it. */
  codec: z.string(),
})

const timed = stream.extend({
  profile: z.string().nullable(),
  bitRate: z.number().nullable(),
  /** Seconds on the file's own clock, which need not start at 0. */
  startTime: z.number(),
  /** Null where the container does not say. */
  endTime: z.number().nullable(),
})

const labelled = {
  language: z.string().nullable(),
  title: z.string().nullable(),
  default: z.boolean(),
}

const videoStream = timed.extend({
  /** The container's four-letter code, such as `hvc1`. */
  tag: z.string().nullable(),
  level: z.number().nullable(),
  pixelFormat: z.string().nullable(),
  bitDepth: z.number(),
  width: z.number(),
  height: z.number(),
  /** After rotation and pixel shape. */
  displayWidth: z.number(),
  displayHeight: z.number(),
  /** Degrees clockwise: 0, 90, 180 or 270. */
  rotation: z.number(),
  frameRate: z.number().nullable(),
  /** As far as the headers tell. Matroska's rarely do. */
  variableFrameRate: z.boolean(),
  /** Whether frames may be stored in another order than they are shown in. */
  reordersFrames: z.boolean().default(false),
  interlaced: z.boolean(),
  /** Dolby Vision counts as its base layer, where it has one that others can show. */
  hdr: z.enum(['HDR10', 'HLG', 'DOLBY_VISION']).nullable(),
})

const audioStream = timed.extend({
  ...labelled,
  channels: z.number(),
  channelLayout: z.string().nullable(),
  sampleRate: z.number(),
})

const subtitleStream = stream.extend({ ...labelled, forced: z.boolean(), hearingImpaired: z.boolean() })

const attachment = stream.extend({
  fileName: z.string().nullable(),
  mimeType: z.string().nullable(),
  /** A cover, and not a font or another file. */
  picture: z.boolean(),
})

export const probeSchema = z.object({
  /** `mp4`, `mov`, `3gp`, `matroska`, `webm`, or else ffmpeg's name, such as `avi` or `mpegts`. */
  container: z.string(),
  /** Seconds from `startTime`. */
  duration: z.number().nullable(),
  startTime: z.number(),
  bitRate: z.number().nullable(),
  /** The main picture, never a cover. */
  video: videoStream.nullable(),
  audio: z.array(audioStream),
  subtitles: z.array(subtitleStream),
  attachments: z.array(attachment),
  chapters: z.array(z.object({ title: z.string().nullable(), start: z.number(), end: z.number() })),
  /** With names in lower case. */
  tags: z.record(z.string(), z.string()),
})

export type Probe = z.infer<typeof probeSchema>
export type VideoStream = z.infer<typeof videoStream>
export type AudioStream = z.infer<typeof audioStream>
export type SubtitleStream = z.infer<typeof subtitleStream>
export type Attachment = z.infer<typeof attachment>
