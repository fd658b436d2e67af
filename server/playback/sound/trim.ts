// Lossy encoders add silence at both ends of a track, and note how much in places that differ with the format.
import type { ITag } from 'music-metadata'
import { afterId3 } from '../../media/audio/id3.ts'
import { oggLength } from '../../media/audio/ogg-length.ts'
import type { AudioStream, Probe } from '../../media/probe.ts'
import type { OpenFile, StoredFile } from '../../sources/storage.ts'
import { withOpenFile } from '../../sources/with-open-file.ts'

/** In seconds. */
export interface Trim {
  /** What a decoder gives out before the music begins. */
  delay: number
  /** Of the music alone. */
  duration: number
}

const MP3_DECODER_DELAY = 529
const OPUS_SAMPLE_RATE = 48_000
const OPUS_PRE_SKIP_AT = 10
const FIRST_FRAME_BYTES = 4096
/** The sizes of the optional fields of a Xing header, in the order of their flags. */
const XING_FIELDS = [4, 4, 100, 4]
/** A note that is further than this from the file's length is left over from before an edit. */
const MOST_SECONDS_TRIMMED = 0.5

/** Null where the file does not say. */
export async function trimOf(file: StoredFile, probe: Probe, stream: AudioStream, tags: ITag[]): Promise<Trim | null> {
  const trim = (await trimInHeaders(file, probe.container, stream)) ?? iTunesTrim(tags, stream)
  return trim !== null && Math.abs((probe.duration ?? 0) - trim.duration) <= MOST_SECONDS_TRIMMED ? trim : null
}

async function trimInHeaders(stored: StoredFile, container: string, stream: AudioStream): Promise<Trim | null> {
  if (container !== 'mp3' && container !== 'ogg') return null
  return withOpenFile(stored, async (file) =>
    container === 'mp3' ? lameTrim(await firstFrame(file), stream.sampleRate) : oggTrim(file, stream),
  )
}

async function firstFrame(file: OpenFile): Promise<Buffer> {
  return file.read(await afterId3(file), FIRST_FRAME_BYTES)
}

export function lameTrim(frame: Buffer, sampleRate: number): Trim | null {
  const xing = frame.toString('latin1').search(/(?:Xing|Info)\0\0\0/)
  const flags = frame[xing + 7] ?? 0
  const lame = XING_FIELDS.reduce((at, size, flag) => (flags & (1 << flag) ? at + size : at), xing + 8)
  if (xing < 0 || (flags & 1) === 0 || lame + 24 > frame.length) return null
  if (!/^(?:LAME|Lavf|Lavc)/.test(frame.toString('latin1', lame, lame + 4))) return null

  const samples = frame.readUInt32BE(xing + 8) * (sampleRate < 32_000 ? 576 : 1152)
  const both = frame.readUIntBE(lame + 21, 3)
  const [delay, padding] = [both >> 12, both & 0xfff]
  return { delay: (delay + MP3_DECODER_DELAY) / sampleRate, duration: (samples - delay - padding) / sampleRate }
}

async function oggTrim(file: OpenFile, { sampleRate }: AudioStream): Promise<Trim | null> {
  const duration = await oggLength(file, sampleRate)
  const head = await file.read(0, FIRST_FRAME_BYTES)
  const opus = head.indexOf('OpusHead')
  const skipped = opus < 0 ? 0 : head.readUInt16LE(opus + OPUS_PRE_SKIP_AT)
  return duration === null ? null : { delay: skipped / OPUS_SAMPLE_RATE, duration }
}

/** Its second field is the delay and its fourth the length, in hexadecimal samples. */
export function iTunesTrim(tags: ITag[], { codec, sampleRate }: AudioStream): Trim | null {
  for (const { id, value } of tags) {
    // In an MP3 it is a comment.
    const comment = value as { descriptor?: string; text?: string } | null
    const text = comment?.descriptor === 'iTunSMPB' ? comment.text : id.endsWith('iTunSMPB') && value
    if (typeof text !== 'string') continue
    const [, delay = NaN, , samples = NaN] = (text.match(/\w+/g) ?? []).map((field) => Number.parseInt(field, 16))
    if (!(delay >= 0 && samples > 0)) return null
    return { delay: (delay + (codec === 'mp3' ? MP3_DECODER_DELAY : 0)) / sampleRate, duration: samples / sampleRate }
  }
  return null
}
