import { isSameLanguage } from '../../media/languages.ts'
import { isText, type SubtitleFormat } from '../../media/subtitles/formats.ts'
import type { Labels } from './naming.ts'

export interface Languages {
  /** The viewer's preferred subtitle language. */
  preferred: string | null
  /** The language of the audio track. */
  heard: string | null
}

type Choice = Labels & { format: SubtitleFormat }

/** What is on at the start. Never a bitmap track, since burning one in costs a transcode. */
export function chooseSubtitle<T extends Choice>(subtitles: T[], { preferred, heard }: Languages): T | null {
  const isPreferred = (one: T): boolean => isSameLanguage(one.language, preferred)
  const wishes: ((one: T) => boolean)[] = [
    (one) => !one.forced && isPreferred(one),
    (one) => one.forced && isSameLanguage(one.language, heard),
    (one) => one.forced && (one.language === null || isPreferred(one)),
    (one) => one.default && (!one.forced || heard === null) && (preferred === null || one.language === null),
  ]
  const ranked = subtitles.filter((one) => isText(one.format)).sort((a, b) => rank(b, preferred) - rank(a, preferred))
  for (const wish of wishes) {
    const found = ranked.find(wish)
    if (found !== undefined) return found
  }
  return null
}

/** Each merit outweighs all that follow it. */
function rank(one: Choice, preferred: string | null): number {
  const merits = [!/commentary/i.test(one.title ?? ''), one.language === preferred, one.default, !one.hearingImpaired]
  return merits.reduce((total, merit) => total * 2 + Number(merit), 0)
}
