// A trigram index finds nothing shorter than three characters. So words are stored with two spaces on each side,
// which lets one or two letters match the start of a word, and each CJK character is stored as a word.
import { fold } from '../text.ts'
import type { Facts } from '../works/facts.ts'

export const GAP = '  '
const CJK = /([\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}ー])/u
const HYPHENATED = /[\p{L}\p{N}]+(?:[-.·][\p{L}\p{N}]+)+/gu

export function wordsOf(text: string): string[] {
  const words = fold(text).split(' ')
  return (CJK.test(words.join('')) ? words.flatMap((word) => word.split(CJK)) : words).filter((word) => word !== '')
}

export function spaced(words: string[]): string {
  return GAP + words.map((word) => word + GAP).join('')
}

/** One line for each title and each person. The title that is shown comes first. */
export function searchRow(workId: string, facts: Facts): { workId: string; titles: string; people: string } {
  // The pages of a comic are often named after it, and would bury it.
  if (facts.page) return { workId, titles: '', people: '' }
  const titles = [facts.title, facts.originalTitle, facts.comic && facts.seriesTitle].filter(
    (title) => typeof title === 'string',
  )
  // "Spider-Man" and "S.W.A.T." are often typed as one word.
  const joined = titles.flatMap((title) => title.match(HYPHENATED) ?? []).map((word) => fold(word).replaceAll(' ', ''))
  // A book is looked for by its series as much as by its author.
  const people = [
    ...(facts.credits ?? []).map((credit) => credit.name),
    ...(facts.seriesTitle ? [facts.seriesTitle] : []),
  ]
  const linesOf = (texts: string[]): string => [...new Set(texts.map((text) => spaced(wordsOf(text))))].join('\n')
  return { workId, titles: linesOf([...titles, ...joined]), people: linesOf(people) }
}

/** What must occur in the stored text for each word that was typed. */
export function piecesOf(query: string): string[] {
  const typed = fold(query)
    .split(' ')
    .filter((word) => word !== '')
  return typed.map((word) => {
    const piece = word
      .split(CJK)
      .filter((part) => part !== '')
      .join(GAP)
    return GAP.slice(0, Math.max(0, 3 - Array.from(piece).length)) + piece
  })
}
