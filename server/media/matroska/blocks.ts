import { headerAt, unsigned } from './ebml.ts'
import { ID } from './ids.ts'

export interface FirstBlock {
  /** In the file's ticks. */
  time: number
  /** Its first frame. Null where it holds frames of different sizes. */
  frame: Buffer | null
}

const LACING = { mask: 0x06, none: 0, fixed: 0x04 }
/** Set in a track's number when that takes one byte, as any below 127 does. */
const ONE_BYTE = 0x80
const MOST_ELEMENTS = 500

/** The first block of each track, by its number, as far as these bytes from the first cluster on hold them. */
export function firstBlocks(clusters: Buffer): Map<number, FirstBlock> {
  const blocks = new Map<number, FirstBlock>()
  let clusterTime = 0
  let at = 0
  for (let n = 0; n < MOST_ELEMENTS; n++) {
    const header = headerAt(clusters, at)
    if (header === null) break
    at += header.length
    if (header.id === ID.cluster || header.id === ID.blockGroup) continue
    if (at + header.size > clusters.length) break
    const content = clusters.subarray(at, at + header.size)
    at += header.size
    if (header.id === ID.timestamp) clusterTime = unsigned(content)
    if (header.id !== ID.simpleBlock && header.id !== ID.block) continue

    const track = content.readUInt8(0) - ONE_BYTE
    if (!blocks.has(track)) blocks.set(track, { time: clusterTime + content.readInt16BE(1), frame: frameOf(content) })
  }
  return blocks
}

function frameOf(block: Buffer): Buffer | null {
  const lacing = block.readUInt8(3) & LACING.mask
  if (lacing === LACING.none) return block.subarray(4)
  if (lacing !== LACING.fixed) return null
  const frames = block.subarray(5)
  return frames.subarray(0, frames.length / (block.readUInt8(4) + 1))
}
