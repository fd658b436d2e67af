// Languages as people write them in file names.
import { languageTag } from '../../media/languages.ts'

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
const LONGER_TAGS = ['fil', 'yue', 'zh-Hans', 'zh-Hant', 'pt-BR', 'pt-PT', 'es-419', 'es-ES', 'es-MX', 'fr-CA', 'en-GB']
/** Usual among subtitle makers, and unknown to Intl. */
const NICKNAMES = {
  chs: 'zh-Hans',
  cht: 'zh-Hant',
  pob: 'pt-BR',
  ptbr: 'pt-BR',
  brazilian: 'pt-BR',
  farsi: 'fa',
  castellano: 'es',
}

// Built on first use, because it loads data for every language.
let tagsByName: ReadonlyMap<string, string> | undefined

/** By its name in English or in the language itself, with or without accents. */
export function languageNamed(name: string): string | null {
  tagsByName ??= listNames()
  return tagsByName.get(folded(name)) ?? null
}

/** Leaves out the rarest three-letter codes, since `new` and `fan` seldom mean Newari and Fang. */
export function languageCoded(code: string): string | null {
  const tag = languageTag(code)
  if (tag === null) return null
  return /^[a-z]{2}(?:-|$)/.test(tag) || Intl.DisplayNames.supportedLocalesOf(tag).length > 0 ? tag : null
}

function listNames(): Map<string, string> {
  const pairs = LETTERS.flatMap((first) => LETTERS.flatMap((second) => languageTag(first + second) ?? []))
  const tags = [...LONGER_TAGS, ...new Set(pairs)]
  const namers = (locale: string): Intl.DisplayNames[] => [
    new Intl.DisplayNames([locale, 'en'], { type: 'language', languageDisplay: 'dialect' }),
    new Intl.DisplayNames([locale, 'en'], { type: 'language', languageDisplay: 'standard' }),
  ]
  const english = namers('en')

  const names = new Map(Object.entries(NICKNAMES))
  for (const tag of tags) {
    for (const namer of [...namers(tag), ...english]) names.set(folded(namer.of(tag) ?? tag), tag)
  }
  return names
}

function folded(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}
