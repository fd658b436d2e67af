import type { Name } from '../name.ts'
import { isYear } from '../years.ts'
import type { EpisodeMark } from './marks.ts'
import { extendRange } from './ranges.ts'

const BEFORE =
  /(?<=\S - )(\d{2,4})(?:-\d{2,4}){0,3}(?:v\d)?(?= - $| ?[[(])|(?<=[ .])(\d{3,4})(?:-\d{3,4}){1,3}(?=[ .-]{1,3}$)/
const LOOSELY_BEFORE = /(?<=[ .])(?!\d00)(\d{3})(?=[ .]$)/
const AFTER = /^([\])]?[ .-]{0,3}[[(]?)(\d{2,4})(?![\dp])/

/** A second count beside an episode's own: "Show - 313 - S16E03", "S16E03 - 313" or "Show - 03 (313)". */
export function findAbsolute(name: Name, mark: EpisodeMark): EpisodeMark | null {
  if (mark.form === 'coded') return numberBefore(name, mark) ?? numberAfter(name, mark)
  const after = numberAfter(name, mark)
  return after && name.text.charAt(after.start - 1) === '(' ? after : null
}

function numberBefore(name: Name, mark: EpisodeMark): EpisodeMark | null {
  const before = name.text.slice(0, mark.start)
  const match = BEFORE.exec(before) ?? (name.fansub && mark.season !== 1 ? LOOSELY_BEFORE.exec(before) : null)
  return match && rangeAt(name, match.index, match[1] ?? match[2] ?? '')
}

function numberAfter(name: Name, mark: EpisodeMark): EpisodeMark | null {
  const match = AFTER.exec(name.text.slice(mark.end))
  const found = match && rangeAt(name, mark.end + (match[1] ?? '').length, match[2] ?? '')
  if (found?.numbers.length !== mark.numbers.length) return null
  const first = found.numbers[0] ?? 0
  const own = mark.numbers[0] ?? 0
  const plausible = mark.season === 1 ? first === own : first >= own && ![480, 720, 1080].includes(first)
  const endsClause = /^(?:$|[\])]| - |[ .]?[[(])/.test(name.text.slice(found.end))
  const deliberate = name.fansub || found.numbers.length > 1
  const spaced = match?.[1] !== '-'
  return plausible && (deliberate || (endsClause && spaced)) ? found : null
}

function rangeAt(name: Name, start: number, digits: string): EpisodeMark | null {
  if (isYear(digits)) return null
  return extendRange(name.text, {
    start,
    end: start + digits.length,
    season: null,
    numbers: [Number(digits)],
    form: 'loose',
  })
}
