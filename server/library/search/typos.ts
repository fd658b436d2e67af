import type { Alternatives } from '../../db/search-index.ts'
import { GAP } from './index-text.ts'

const SHORTEST_FORGIVEN = 4
const LONGEST_FORGIVEN = 40

/** A slip in a short word or a number makes another word, not a typo. */
export function mayHoldTypo(word: string): boolean {
  const letters = Array.from(word).length
  return letters >= SHORTEST_FORGIVEN && letters <= LONGEST_FORGIVEN && /^\p{L}+$/u.test(word)
}

/** Whether one letter added, dropped or changed, or two swapped, turns one text into the other. */
export function withinOneSlip(one: string, other: string): boolean {
  let same = 0
  while (same < one.length && one[same] === other[same]) same++
  const [a, b] = [one.slice(same), other.slice(same)]
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2)
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped
}

/** A slip touches two neighbouring letters at most, so what stands before and after them is still as typed. */
export function aroundEachSlip(word: string): Alternatives {
  const letters = Array.from(word)
  return letters.slice(1).map((_, at) => {
    const before = GAP + letters.slice(0, at).join('')
    const after = letters.slice(at + 2).join('')
    const pieces = [before, after.length >= 3 ? after : after + GAP]
    return pieces.filter((piece) => piece !== GAP)
  })
}

/** Also true of the start of a longer word, since people search as they type. */
export function nearlyContains(text: string, word: string): boolean {
  const lengths = [word.length - 1, word.length, word.length + 1]
  const isNear = (stored: string): boolean => {
    if (word.length <= SHORTEST_FORGIVEN) return withinOneSlip(word, stored)
    return lengths.some((length) => withinOneSlip(word, stored.slice(0, length)))
  }
  return text.split(/\s+/).some(isNear)
}
