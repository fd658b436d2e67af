import { spanOf, type EpisodeMark } from './marks.ts'

/** Reads 102 as season 1, episode 2. */
export function splitCompact(mark: EpisodeMark): EpisodeMark | null {
  const season = Math.floor((mark.numbers[0] ?? 0) / 100)
  const numbers = mark.numbers.map((number) => number - season * 100)
  if (season === 0 || numbers.some((number) => number < 1 || number > 99)) return null
  return { ...mark, season, numbers }
}

/** Reads 10203 as season 1, episodes 2 and 3. */
export function findCompactDouble(text: string): EpisodeMark | null {
  const match = /(?<=\.)(\d{1,2})(\d\d)(\d\d)(?=\.|$)/.exec(text)
  const [, season = 0, first = 0, second = 0] = match?.map(Number) ?? []
  if (!match || season === 0 || second !== first + 1) return null
  return { ...spanOf(match), season, numbers: [first, second], form: 'loose' }
}
