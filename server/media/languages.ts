// The ISO 639-2 "bibliographic" codes, which Matroska uses, are mapped by Intl along with the others.
const UNKNOWN = new Set(['und', 'mul', 'mis', 'zxx'])
const englishNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })

/** The BCP 47 form of a language code, such as `de` for `ger`. Null for anything that is not a known language. */
export function languageTag(code: string | null | undefined): string | null {
  const cleaned = code?.trim().replaceAll('_', '-') ?? ''
  if (!/^[a-z]{2,3}(?:-[a-z\d]{2,4}){0,2}$/i.test(cleaned) || UNKNOWN.has(cleaned.toLowerCase())) return null
  try {
    const [tag] = Intl.getCanonicalLocales(cleaned)
    return tag !== undefined && englishNames.of(tag) !== undefined ? tag : null
  } catch {
    return null
  }
}

/** Ignores region and script, so `pt-BR` is the same language as `por`. */
export function isSameLanguage(one: string | null | undefined, other: string | null | undefined): boolean {
  const [first, second] = [one, other].map((code) => languageTag(code)?.split('-')[0])
  return first !== undefined && first === second
}
