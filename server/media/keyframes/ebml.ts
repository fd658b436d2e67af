// Just enough of EBML, the syntax of Matroska, to read an index.

export interface Header {
  id: number
  /** Of the header itself. */
  length: number
  /** Of the content. Infinite where the writer did not know it. */
  size: number
}

export const LONGEST_HEADER = 12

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

/** The content of each child with this id. */
export function children(parent: Buffer, id: number): Buffer[] {
  const found: Buffer[] = []
  let at = 0
  for (let header = headerAt(parent, at); header !== null; header = headerAt(parent, at)) {
    const start = at + header.length
    at = start + header.size
    if (at > parent.length) break
    if (header.id === id) found.push(parent.subarray(start, at))
  }
  return found
}

export function childNumber(parent: Buffer, id: number): number | undefined {
  const [content] = children(parent, id)
  return content && unsigned(content)
}

function unsigned(bytes: Buffer): number {
  return bytes.reduce((total, byte) => total * 256 + byte, 0)
}
