import { GAP, WORD_END, WORD_START } from '../vocabulary/list.ts'
import {
  CJK_DIGITS,
  EPISODE_WORD,
  EPISODE_WORD_AFTER,
  NUMBER_WORDS,
  OF_WORD,
  SEASON_WORD,
  SEASON_WORD_AFTER,
} from '../vocabulary/words.ts'
import { numberOf, spanOf, type EpisodeMark, type SeasonMark, type Span } from './marks.ts'
import { extendRange } from './ranges.ts'

const SPELLED = `(?:${NUMBER_WORDS.flat().join('|')})`
const CJK_NUMBER = `[${CJK_DIGITS}十百]{1,5}`
const TOTAL = String.raw`(?:[ .]?${OF_WORD}[ .]?\d{1,3}(?!\d))?`

function compile(sources: string[]): RegExp[] {
  return sources.map((source) => new RegExp(source, 'iu'))
}

const SEASON_FORMS = compile([
  String.raw`${WORD_START}(\d{1,2})(?:st|nd|rd|th)[ .]season${WORD_END}`,
  String.raw`${WORD_START}(\d{1,2})(?:[ª°º]|-?й)?[ .]{0,2}${SEASON_WORD_AFTER}${WORD_END}(?![ .]{0,2}\d{1,2}\b(?![ .]{0,2}${EPISODE_WORD_AFTER}))`,
  String.raw`${WORD_START}${SEASON_WORD}${GAP}[(#]?(\d{1,2}|(?:19|20)\d\d)${TOTAL}(?![\dp])`,
  String.raw`${WORD_START}${SEASON_WORD}[ .](${SPELLED})${WORD_END}`,
  String.raw`${WORD_START}s(\d{1,2}|(?:19|20)\d\d)(?:extras?|d\d)?${WORD_END}`,
  String.raw`${WORD_START}(\d{1,2})xall${WORD_END}`,
  String.raw`${WORD_START}(?:series|se|book|livre)[ .]?(\d{1,2}|${SPELLED})(?=${GAP}(?:${EPISODE_WORD}${GAP}\d|\d{1,2}[ .]?of[ .]?\d))`,
  String.raw`第 ?(\d{1,2}|${CJK_NUMBER}) ?[季期]`,
  String.raw`(?:シーズン|시즌) ?(\d{1,2})`,
])

const EPISODE_FORMS = compile([
  String.raw`${WORD_START}(\d{1,4})[ .]{0,2}${EPISODE_WORD_AFTER}${WORD_END}(?![ .]\d{1,3}\b)`,
  String.raw`${WORD_START}${EPISODE_WORD}[ .#-]{0,3}(\d{1,4})(?:v\d)?(?![\dp])`,
  String.raw`${WORD_START}e(\d{2,4}|\d(?![ .]\d{4}))(?:v\d)?(?=e\d|${WORD_END})`,
  String.raw`第 ?(\d{1,4}|${CJK_NUMBER}) ?[话話集回]`,
  String.raw`(?:제 ?)?(?<!\d)(\d{1,4})[화회话話集]`,
  String.raw`${WORD_START}(?<!${SEASON_WORD}[ .])(\d{1,3})[ .]?${OF_WORD}[ .]?\d{1,3}${WORD_END}`,
  String.raw`${WORD_START}episode[ .](${SPELLED})${WORD_END}`,
  String.raw`#(\d{1,4})${WORD_END}`,
])

const PART_FORMS = compile([
  String.raw`${WORD_START}(?:part|pt|chapter|teil|partie|parte)[ .]?(\d{1,2}|${SPELLED})${WORD_END}`,
])

function firstNumber(text: string, forms: RegExp[]): (Span & { number: number }) | null {
  for (const form of forms) {
    const match = form.exec(text)
    const number = match && numberOf(match[1] ?? '')
    if (match && number !== null) return { ...spanOf(match), number }
  }
  return null
}

/** "Season 2", "S02", "Saison VII", "2nd Season", "第二季". */
export function findSeasonMark(text: string): SeasonMark | null {
  const found = firstNumber(text, SEASON_FORMS)
  if (!found) return null
  // A name may say it twice: "Show S02 Season 2".
  const earlier = firstNumber(text.slice(0, found.start), SEASON_FORMS)
  return { start: earlier?.number === found.number ? earlier.start : found.start, end: found.end, season: found.number }
}

/** "Episode 4", "E04", "Folge 4", "4 of 6", "第4話". */
export function findWordedMark(text: string): EpisodeMark | null {
  const found = firstNumber(text, EPISODE_FORMS)
  if (!found) return null
  return extendRange(text, {
    start: found.start,
    end: found.end,
    season: null,
    numbers: [found.number],
    form: 'worded',
  })
}

/** "Part 2" of a short series that has no other numbers. */
export function findPartMark(text: string): EpisodeMark | null {
  const found = firstNumber(text, PART_FORMS)
  if (!found) return null
  return extendRange(text, { start: found.start, end: found.end, season: null, numbers: [found.number], form: 'loose' })
}
