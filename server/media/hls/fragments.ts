// The fragments of a one-track MP4, as ffmpeg writes them. Times are in the track's own ticks.
import { BOX_HEADER, findBox, makeBox } from './boxes.ts'

export interface Sample {
  /** When it is shown or heard. */
  time: number
  duration: number
  bytes: Buffer
}

// The flags that say which optional fields a box has.
const TFHD = { baseOffset: 0x1, description: 0x2, duration: 0x8, size: 0x10, offsetsFromMoof: 0x20000 }
const TRUN = { dataOffset: 0x1, firstFlags: 0x4, duration: 0x100, size: 0x200, flags: 0x400, timeOffset: 0x800 }
const VERSION_1 = 0x1000000
const TRACK_ID = 1

/** Ticks in a second. */
export function timescaleOf(init: Buffer): number {
  const mdhd = findBox(init, 'moov', 'trak', 'mdia', 'mdhd')
  return mdhd.readUInt32BE(mdhd[0] === 1 ? 20 : 12)
}

/** In the order in which they are decoded. */
export function samplesOf(moof: Buffer, mdat: Buffer): Sample[] {
  const traf = findBox(moof, 'moof', 'traf')
  const header = new Fields(findBox(traf, 'tfhd'))
  header.optional(TFHD.baseOffset, 8)
  header.optional(TFHD.description)
  const usualDuration = header.optional(TFHD.duration) ?? 0
  const usualSize = header.optional(TFHD.size) ?? 0

  const tfdt = findBox(traf, 'tfdt')
  let decodeTime = tfdt[0] === 1 ? Number(tfdt.readBigInt64BE(4)) : tfdt.readUInt32BE(4)
  let position = BOX_HEADER

  const trun = findBox(traf, 'trun')
  const table = new Fields(trun)
  table.optional(TRUN.dataOffset)
  table.optional(TRUN.firstFlags)
  return Array.from({ length: trun.readUInt32BE(4) }, () => {
    const duration = table.optional(TRUN.duration) ?? usualDuration
    const size = table.optional(TRUN.size) ?? usualSize
    table.optional(TRUN.flags)
    const time = decodeTime + (table.optional(TRUN.timeOffset) ?? 0)
    decodeTime += duration
    position += size
    return { time, duration, bytes: mdat.subarray(position - size, position) }
  })
}

/** One fragment that holds these frames of sound. */
export function audioFragment(samples: Sample[], sequence: number): Buffer {
  const start = Buffer.alloc(8)
  start.writeBigInt64BE(BigInt(samples[0]?.time ?? 0))
  const table = words(samples.flatMap(({ duration, bytes }) => [duration, bytes.length]))
  const moof = (dataOffset: number): Buffer =>
    makeBox(
      'moof',
      makeBox('mfhd', words([0, sequence])),
      makeBox(
        'traf',
        makeBox('tfhd', words([TFHD.offsetsFromMoof, TRACK_ID])),
        makeBox('tfdt', words([VERSION_1]), start),
        makeBox('trun', words([TRUN.dataOffset | TRUN.duration | TRUN.size, samples.length, dataOffset]), table),
      ),
    )
  return Buffer.concat([moof(moof(0).length + BOX_HEADER), makeBox('mdat', ...samples.map(({ bytes }) => bytes))])
}

function words(values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4)
  values.forEach((value, n) => bytes.writeInt32BE(value, n * 4))
  return bytes
}

/** Steps through the optional fields of a tfhd or trun, which follow its flags and one fixed field. */
class Fields {
  readonly #box: Buffer
  #position = 8

  constructor(box: Buffer) {
    this.#box = box
  }

  optional(flag: number, length: number = 4): number | undefined {
    if ((this.#box.readUInt32BE(0) & flag) === 0) return undefined
    this.#position += length
    return this.#box.readInt32BE(this.#position - 4)
  }
}
