// Just enough of EBML, the syntax of Matroska, to read a header and an index.

export interface Header {
  id: number
  /** Of the header itself. */
  length: number
  /** Of the content. Infinite where the writer did not know it. */
  size: number
}

export interface Element {
  id: number
  content: Buffer
}

export const LONGEST_HEADER = 12
/** An index of every frame of a long film has fewer. Many more would use up the memory. */
const MOST_CHILDREN = 500_000

/** Null where the bytes are no header. */
export function headerAt(bytes: Buffer, at: number): Header | null {
  const idLength = lengthOfNumber(bytes[at])
  const sizeLength = lengthOfNumber(bytes[at + idLength])
  const length = idLength + sizeLength
  if (idLength > 4 || sizeLength > 8 || at + length > bytes.length) return null

  const sizeBytes = Buffer.from(bytes.subarray(at + idLength, at + length))
  const firstByteMask = 0xff >> sizeLength
  sizeBytes[0] = sizeBytes.readUInt8(0) & firstByteMask
  const unknown = sizeBytes.every((byte, n) => byte === (n === 0 ? firstByteMask : 0xff))
  return { id: bytes.readUIntBE(at, idLength), length, size: unknown ? Infinity : unsigned(sizeBytes) }
}

/** The leading zeros of a number's first byte count the bytes that follow it. */
function lengthOfNumber(firstByte: number = 0): number {
  return Math.clz32(firstByte) - 23
}

export function elementsOf(parent: Buffer): Element[] {
  const found: Element[] = []
  let at = 0
  for (let header = headerAt(parent, at); header !== null; header = headerAt(parent, at)) {
    const start = at + header.length
    at = start + header.size
    if (at > parent.length) break
    if (found.length === MOST_CHILDREN) throw new Error('An element has too many children.')
    found.push({ id: header.id, content: parent.subarray(start, at) })
  }
  return found
}

/** The content of each child with this id. */
export function children(parent: Buffer, id: number): Buffer[] {
  return elementsOf(parent)
    .filter((element) => element.id === id)
    .map(({ content }) => content)
}

/** The content of the first child with this id, which is empty if there is none. */
export function child(parent: Buffer, id: number): Buffer {
  return children(parent, id)[0] ?? Buffer.alloc(0)
}

/** Text may be padded with zeros. */
export function childText(parent: Buffer, id: number): string | undefined {
  return children(parent, id)[0]?.toString().split('\0')[0]
}

export function childFloat(parent: Buffer, id: number): number | undefined {
  const content = child(parent, id)
  if (content.length === 4) return content.readFloatBE()
  return content.length === 8 ? content.readDoubleBE() : undefined
}

export function childNumber(parent: Buffer, id: number): number | undefined {
  const [content] = children(parent, id)
  return content && unsigned(content)
}

export function unsigned(bytes: Buffer): number {
  return bytes.reduce((total, byte) => total * 256 + byte, 0)
}
