// Bounds what a peer says of a file's streams, since it ends up in playlists and in ffmpeg's arguments.
import { z } from 'zod'
import type { Probe } from '../media/probe.ts'

export const LONGEST_SECONDS = 7 * 24 * 3600
const MOST_STREAMS = 200
const MOST_CHAPTERS = 5000

export const clockTime = z.number().min(-1e10).max(1e10)
const word = z.string().regex(/^[\w.-]{1,40}$/)
const side = z.int().min(1).max(65_535)
const bitRate = z.number().min(0).max(1e11).nullable().catch(null)
const title = z.string().transform((text) => text.slice(0, 500).replace(/[\p{Cc}\p{Cs}]/gu, ' '))
const plainText = z
  .string()
  .regex(/^[\w :.()/+-]{1,60}$/)
  .nullable()
  .catch(null)

const stream = z.object({ index: z.int().min(0).max(9999), codec: word })
const timed = stream.extend({ profile: plainText, bitRate, startTime: clockTime, endTime: clockTime.nullable() })
const labelled = { language: word.nullable().catch(null), title: title.nullable(), default: z.boolean() }

const video = timed.extend({
  tag: word.nullable().catch(null),
  level: z.int().min(0).max(9999).nullable().catch(null),
  pixelFormat: word.nullable().catch(null),
  bitDepth: z.int().min(1).max(64),
  width: side,
  height: side,
  displayWidth: side,
  displayHeight: side,
  rotation: z.literal([0, 90, 180, 270]),
  frameRate: z.number().min(0.001).max(1000).nullable().catch(null),
  variableFrameRate: z.boolean(),
  reordersFrames: z.boolean().catch(false),
  interlaced: z.boolean(),
  hdr: z.enum(['HDR10', 'HLG', 'DOLBY_VISION']).nullable().catch(null),
})

const audio = timed.extend({
  ...labelled,
  channels: z.int().min(1).max(255),
  channelLayout: plainText,
  sampleRate: z.int().min(1000).max(12_000_000).catch(48_000),
})

const subtitle = stream.extend({ ...labelled, forced: z.boolean(), hearingImpaired: z.boolean() })
const attachment = stream.extend({ mimeType: plainText, picture: z.boolean() })
const chapter = z.object({ title: title.nullable(), start: clockTime, end: clockTime })

function atMost<Item>(most: number, item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .array(z.unknown())
    .transform((all) => all.slice(0, most))
    .pipe(z.array(item))
}

export const peerProbeShape: z.ZodType<Probe> = z
  .object({
    container: word,
    duration: z.number().positive().max(LONGEST_SECONDS).nullable().catch(null),
    startTime: clockTime,
    bitRate,
    video: video.nullable(),
    audio: atMost(MOST_STREAMS, audio),
    subtitles: atMost(MOST_STREAMS, subtitle),
    attachments: atMost(MOST_STREAMS, attachment),
    chapters: atMost(MOST_CHAPTERS, chapter),
  })
  .refine((probe) => probe.video !== null || probe.audio.length > 0)
  .transform(({ attachments, ...probe }) => ({
    ...probe,
    attachments: attachments.map((one) => ({ ...one, fileName: null })),
    tags: {},
  }))
