// The JSON that ffprobe prints. Any field may be absent, and numbers often come as text.
import { z } from 'zod'

const number = z.coerce.number().optional().catch(undefined)
const text = z.string().optional().catch(undefined)

/** `30000/1001` or `16:9`. */
const ratio = text.transform((value) => {
  const [above, below] = (value ?? '').split(/[/:]/).map(Number)
  return above && below ? above / below : undefined
})

const tags = z
  .record(z.string(), z.string())
  .catch({})
  .transform((found) => Object.fromEntries(Object.entries(found).map(([name, value]) => [name.toLowerCase(), value])))

const stream = z.object({
  index: z.number(),
  codec_type: text,
  codec_name: text,
  codec_tag_string: text,
  profile: text,
  level: number,
  bit_rate: number,
  start_time: number,
  duration: number,
  nb_frames: number,
  width: number,
  height: number,
  has_b_frames: number,
  pix_fmt: text,
  sample_aspect_ratio: ratio,
  r_frame_rate: ratio,
  avg_frame_rate: ratio,
  field_order: text,
  color_transfer: text,
  channels: number,
  channel_layout: text,
  sample_rate: number,
  disposition: z.record(z.string(), z.number()).catch({}),
  side_data_list: z.array(z.object({ rotation: number, dv_profile: number })).catch([]),
  tags,
})

export const probeOutput = z.object({
  format: z.object({ format_name: z.string(), start_time: number, duration: number, bit_rate: number, tags }),
  streams: z.array(stream).default([]),
  chapters: z.array(z.object({ start_time: number, end_time: number, tags })).default([]),
})

export type ProbeOutput = z.infer<typeof probeOutput>
export type RawStream = z.infer<typeof stream>
