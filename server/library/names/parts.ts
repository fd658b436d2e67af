import { WORD_END, WORD_START } from './vocabulary/list.ts'

export interface PartMark {
  part: number
  start: number
  end: number
}

const PART = new RegExp(
  `${WORD_START}(cd|dvd|dis[ck]|part|pt)(?:([ .-]?)(\\d{1,2})(?: ?of ?\\d)?|([ .-]?)([a-d]))${WORD_END}`,
  'giu',
)

/**
 * Finds "cd1", "part2" or "disc b". Up to `titleEnd` the words "Part 2" may belong to a title, so there they count only
 * when nothing follows them.
 */
export function findPart(text: string, titleEnd: number): PartMark | null {
  if (text.search(PART) < 0) return null
  for (const match of text.matchAll(PART)) {
    const [whole, word = '', gap, digits, letterGap, letter = ''] = match
    const end = match.index + whole.length
    const last = /^[\])} ]*$/.test(text.slice(end))
    const mayBeTitle = /^p/i.test(word) && (gap ?? letterGap) !== ''
    if (/^dvd[59]$/i.test(whole) || (digits === undefined && !last)) continue
    if (mayBeTitle && match.index < titleEnd && !last) continue
    const part = digits === undefined ? 'abcd'.indexOf(letter.toLowerCase()) + 1 : Number(digits)
    return { part, start: match.index, end }
  }
  return null
}
