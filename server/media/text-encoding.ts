import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { VelourError } from '../errors.ts'
import { guessCodePage } from './code-pages.ts'

export interface DecodeOptions {
  /** The language that the text is thought to be in, such as `el`, `gre` or `pt-BR`. Only a hint. */
  language?: string | null
  /** Used instead of any detection. */
  encoding?: string | null
}

// The mark of UTF-32LE begins with that of UTF-16LE, so it comes first.
const MARKS = Object.entries({
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
})
const SAMPLE_BYTES = 4096
const XML_DECLARATION = /<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.:-]+)["']/i
const SHIFT_TO_JAPANESE = '\x1b$B'

/** Decodes a text file however it was saved. It throws only for an `encoding` that does not exist. */
export function decodeText(bytes: Buffer, { language, encoding }: DecodeOptions = {}): string {
  const chosen = encoding?.trim() || detectEncoding(bytes, language ?? null)
  const text = decodeAs(bytes, chosen).replace(/^\ufeff+/, '')
  // Windows-1258 writes tones as separate marks. Any other text stays exactly as it was written.
  return chosen.endsWith('1258') ? text.normalize('NFC') : text
}

function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding.toLowerCase() === 'iso-2022-jp') return new TextDecoder(encoding).decode(bytes)
  const problem = `There is no text encoding called ${JSON.stringify(encoding)}. Give one such as windows-1252.`
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding)
  throw new VelourError('BAD_INPUT', problem)
}

function detectEncoding(bytes: Buffer, language: string | null): string {
  const start = bytes.subarray(0, 4).toString('hex')
  const unicode = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedWideEncoding(bytes)
  if (unicode !== null) return unicode
  if (bytes.includes(SHIFT_TO_JAPANESE)) return 'iso-2022-jp'
  // Text in a code page is all but never valid UTF-8, so this outweighs a declaration.
  if (isUtf8(bytes) || isDamagedUtf8(bytes)) return 'utf-8'

  const declared = XML_DECLARATION.exec(bytes.toString('latin1', 0, SAMPLE_BYTES))?.[1] ?? null
  return guessCodePage(bytes, { language, declared })
}

/** Spaces, digits and line ends have zero bytes in every script, and where those fall gives the width and order. */
function unmarkedWideEncoding(bytes: Buffer): string | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  if (!sample.includes(0)) return null
  const share = (width: number, fits: (at: number) => boolean): number => {
    const starts = Array.from({ length: Math.floor(sample.length / width) }, (_, index) => index * width)
    const filled = starts.filter((at) => sample.readUIntBE(at, width) !== 0)
    return filled.filter(fits).length / Math.max(1, filled.length)
  }
  if (share(4, (at) => sample.readUInt32LE(at) <= 0x10ffff) > 0.95) return 'utf-32le'
  if (share(4, (at) => sample.readUInt32BE(at) <= 0x10ffff) > 0.95) return 'utf-32be'

  const little = share(2, (at) => sample[at + 1] === 0)
  const big = share(2, (at) => sample[at] === 0)
  // One zero may be no more than a terminator.
  const least = Math.max(0.03, 3 / sample.length)
  if (little > least && little > big * 3) return 'utf-16le'
  return big > least && big > little * 3 ? 'utf-16be' : null
}

/** UTF-8 that was cut short, or that has a few stray bytes. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8').replace(/\p{ASCII}+/gu, '')
  const intact = beyondAscii.replaceAll('\ufffd', '').length
  return intact >= 3 * (beyondAscii.length - intact)
}
