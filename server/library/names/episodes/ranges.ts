import { WORD_END } from '../vocabulary/list.ts'
import type { EpisodeMark } from './marks.ts'

const LONGEST_RANGE = 100
// After a mark such as "S02E09" a far larger number is more likely a title: "S02E09-404".
const LONGEST_UNMARKED_STEP = 30

const JOINT = String.raw`(?<joint>[ .]?(?:[-~+&,]|to|and|et|\] ?\[)[ .]?|[ .]?)`
const MARK = String.raw`(?<mark>s(?<season>\d{1,4})[ .]?x?ep?|(?<crossSeason>\d{1,4})xe?|(?:episode|part|ep)[ .]?|xe?|e)`
const NUMBER = String.raw`(?<digits>\d{1,5})(?:v\d)?(?=(?:x?e|x)\d|${WORD_END})`
const NEXT_NUMBER = new RegExp(`${JOINT}${MARK}?${NUMBER}`, 'iuy')

interface Step {
  joint: string
  marked: boolean
  season: number | null
  digits: string
  end: number
}

/** Follows a mark through the further numbers of "E01E02", "E01-E04", "1x01 - 1x02", "01+02" or "01 ~ 12". */
export function extendRange(text: string, mark: EpisodeMark): EpisodeMark {
  const numbers = [...mark.numbers]
  let end = mark.end
  for (let step = stepAt(text, end); step; step = stepAt(text, end)) {
    const last = numbers.at(-1) ?? 0
    if (!continues(text, mark, step, last)) break
    const next = Number(step.digits)
    const listed = /[+&,]|and|et/i.test(step.joint)
    for (let number = listed ? next : last + 1; number <= next; number++) numbers.push(number)
    end = step.end
  }
  return { ...mark, numbers, end }
}

function stepAt(text: string, position: number): Step | null {
  NEXT_NUMBER.lastIndex = position
  const groups = NEXT_NUMBER.exec(text)?.groups
  if (!groups) return null
  const season = groups.season ?? groups.crossSeason
  return {
    joint: groups.joint ?? '',
    marked: groups.mark !== undefined,
    season: season === undefined ? null : Number(season),
    digits: groups.digits ?? '',
    end: NEXT_NUMBER.lastIndex,
  }
}

function continues(text: string, mark: EpisodeMark, step: Step, last: number): boolean {
  const next = Number(step.digits)
  if (next <= last || next - (mark.numbers[0] ?? 0) > LONGEST_RANGE) return false
  if (/part/i.test(text.slice(mark.end, step.end)) && !/^part/i.test(text.slice(mark.start))) return false
  if (step.marked) return step.season === null || step.season === mark.season
  if (mark.form === 'coded' && next - last > LONGEST_UNMARKED_STEP) return false
  if (/^(?:-|[ .]?[~+&][ .]?)$/.test(step.joint)) return true
  if (mark.form === 'loose' && step.digits.length === 3 && next === last + 1) return step.joint.length === 1
  // With looser punctuation the number may begin a title: "S01E02 - 5 Keys".
  const beginsTitle = /^[ .-]?[\p{L}\d]/u.test(text.slice(step.end, step.end + 2)) && !step.digits.startsWith('0')
  if (beginsTitle || step.digits.length < 2) return false
  return /[a-z]/i.test(step.joint) || (next === last + 1 && mark.form !== 'loose')
}
