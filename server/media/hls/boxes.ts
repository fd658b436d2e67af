// The boxes that an MP4 is made of.

export interface Box {
  type: string
  /** With the header. */
  bytes: Buffer
}

export const BOX_HEADER = 8
const LARGEST_BOX = 1024 ** 3

/** Splits a stream into its top-level boxes, and reads it no faster than they are taken. */
export async function* readBoxes(source: AsyncIterable<Buffer>): AsyncGenerator<Box> {
  let chunks: Buffer[] = []
  let held = 0
  let needed = BOX_HEADER
  for await (const chunk of source) {
    chunks.push(chunk)
    held += chunk.length
    if (held < needed) continue

    let rest = Buffer.concat(chunks)
    for (needed = sizeOfNext(rest); rest.length >= needed; needed = sizeOfNext(rest)) {
      yield { type: typeOf(rest), bytes: rest.subarray(0, needed) }
      rest = rest.subarray(needed)
    }
    chunks = [rest]
    held = rest.length
  }
}

/** The content of the first box along a path of types, such as `moof`, `traf`, `tfdt`. */
export function findBox(bytes: Buffer, ...path: string[]): Buffer {
  const [type, ...deeper] = path
  if (type === undefined) return bytes
  for (let rest = bytes; rest.length >= BOX_HEADER; rest = rest.subarray(sizeOfNext(rest))) {
    if (typeOf(rest) === type) return findBox(rest.subarray(BOX_HEADER, sizeOfNext(rest)), ...deeper)
  }
  throw new Error(`The MP4 has no ${type} box.`)
}

export function makeBox(type: string, ...contents: Buffer[]): Buffer {
  const box = Buffer.concat([Buffer.alloc(BOX_HEADER), ...contents])
  box.writeUInt32BE(box.length)
  box.write(type, 4, 'latin1')
  return box
}

function sizeOfNext(bytes: Buffer): number {
  if (bytes.length < BOX_HEADER) return BOX_HEADER
  const size = bytes.readUInt32BE(0)
  if (size < BOX_HEADER || size > LARGEST_BOX) throw new Error(`An MP4 box cannot be ${size} bytes long.`)
  return size
}

function typeOf(box: Buffer): string {
  return box.toString('latin1', 4, BOX_HEADER)
}
