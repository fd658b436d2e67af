import type { SubtitleFragment } from '../../api/generated/graphql.ts'

/** What the viewer picked, and in which file. A null subtitle is Off. */
export interface Choice {
  fileId: string | undefined
  subtitle: SubtitleFragment | null
}

/** The text track to show. A choice carries over to another file by its language. */
export function textTrackFor(
  all: SubtitleFragment[],
  fileId: string | undefined,
  choice: Choice | undefined,
  heardLanguage: string | null = null,
): SubtitleFragment | undefined {
  const texts = all.filter(({ url }) => url !== null)
  const suggested = texts.find(({ selected }) => selected)
  if (choice === undefined)
    return suggested?.forced === false ? suggested : (forcedIn(texts, heardLanguage) ?? suggested)
  const { subtitle } = choice
  if (subtitle === null) return undefined
  if (choice.fileId === fileId) return texts.find(({ key }) => key === subtitle.key)

  const alike = texts.filter(({ language, forced }) => language === subtitle.language && forced === subtitle.forced)
  return alike.find(({ hearingImpaired }) => hearingImpaired === subtitle.hearingImpaired) ?? alike[0] ?? suggested
}

/** Forced subtitles translate the signs for one audio track, so they follow it when it is switched. */
function forcedIn(texts: SubtitleFragment[], heardLanguage: string | null): SubtitleFragment | undefined {
  const baseOf = (tag: string | null): string | undefined => tag?.split('-')[0]
  return texts.find(({ forced, language }) => forced && language !== null && baseOf(language) === baseOf(heardLanguage))
}

const BEYOND_DEFAULT_FONT = /(?![\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Common}])\p{L}/u

/** The renderer cannot use the device's fonts. Without the file's own, other alphabets are left to the browser. */
export function canBeStyled(script: string, fonts: string[]): boolean {
  if (fonts.length > 0 || /^\[Fonts\]\s+fontname:/im.test(script)) return true
  const spoken = script.match(/^Dialogue:.*/gim) ?? []
  return !spoken.some((line) =>
    BEYOND_DEFAULT_FONT.test(
      line
        .split(',')
        .slice(9)
        .join()
        .replace(/\{[^{}]*\}/g, ''),
    ),
  )
}
