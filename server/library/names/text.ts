import { isPlainAscii } from '../text.ts'
import { ARTICLES, COUNTRIES } from './vocabulary/words.ts'

const LEADING_SEPARATORS = /^[\s.,:;~|–—+)\]}-]+/
const TRAILING_SEPARATORS = ' .,:;~|–—-([{'
const ACRONYM_OR_DOT = /((?<![\p{L}\p{N}'])(?:\p{L}\.){2,}(?:\p{L}(?![\p{L}\p{N}]))?|(?<!\d)\d\.\d(?!\d))|\./gu

export function trimSeparators(text: string): string {
  let end = text.length
  while (end > 0 && TRAILING_SEPARATORS.includes(text.charAt(end - 1))) end--
  const kept = text.slice(0, end).replace(LEADING_SEPARATORS, '')
  const endsInAcronym = text.charAt(end) === '.' && /(?:^|[ .])\p{L}\.\p{L}$/u.test(kept)
  return endsInAcronym ? `${kept}.` : kept
}

/** Turns a piece of a name into words. Dots are separators unless the writer used spaces: "Mr. Heron" keeps its own. */
export function readable(piece: string): string {
  const text = trimSeparators(piece)
  if (text.includes(' ') && !/\.-\.|\p{L}{2}\.\p{L}{2,}\./u.test(text)) return text.replace(/\s+/g, ' ')
  const spaced = text.replace(ACRONYM_OR_DOT, (_, kept: string | undefined, at: number) => {
    if (kept === undefined) return ' '
    return kept.endsWith('.') && at + kept.length < text.length ? `${kept} ` : kept
  })
  return spaced.replace(/\s+/g, ' ').trim()
}

/** Lower-case words without accents or punctuation. */
export function plainWords(text: string): string[] {
  if (isPlainAscii(text)) return text.toLowerCase().match(/[a-z\d]+/g) ?? []
  const bare = text
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’]/g, '')
    .normalize('NFC')
  return bare.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
}

/** The same for the usual spellings of one title: "The Ferry & Me (US)" and "ferry.and.me". */
export function titleKey(title: string): string {
  const words = plainWords(title).filter((word) => word !== 'and')
  if (words.length > 1 && ARTICLES.has(words[0] ?? '')) words.shift()
  if (words.length > 1 && COUNTRIES.has(words.at(-1) ?? '')) words.pop()
  return words.join('')
}

/** Whether `short` is `full`, or the beginning or the initials of it. */
export function abbreviates(short: string, full: string): boolean {
  const key = titleKey(short)
  const initials = plainWords(full).map((word) => word.charAt(0))
  return titleKey(full).startsWith(key) || key === initials.join('') || key === initials.slice(1).join('')
}

/** Whether a name was made by a machine and says nothing: a hash, or a name such as "movie" or "VTS_01_1". */
export function isMeaningless(text: string): boolean {
  if (/^(?:movie|film|video|main|feature|index|title ?t?\d*|vts \d+ \d+|video ts.*|0\d{4}|abc\.xyz.*)$/i.test(text))
    return true
  if (/^(?=.*\d)(?=.*[a-f])[0-9a-f-]{16,}$/i.test(text)) return true
  const changes = text.match(/\d[a-z]|[a-z]\d/gi)?.length ?? 0
  return /^[a-z0-9]{10,}$/i.test(text) && changes >= 4 && !/s\d\de\d\d/i.test(text)
}
