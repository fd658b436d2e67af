import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'

/** Decodes a text file as people save it: UTF-8, UTF-16 with its mark, or else Windows-1252. */
export function decodeText(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex')
  if (mark === 'fffe' || mark === 'feff') return iconv.decode(bytes, 'utf-16')
  return iconv.decode(bytes, isUtf8(bytes) ? 'utf-8' : 'windows-1252')
}
