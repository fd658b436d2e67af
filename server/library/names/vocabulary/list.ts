/** A set of the words in `text`. A `+` stands for a space inside an entry. */
export function wordSet(text: string): ReadonlySet<string> {
  const entries = text.trim().split(/\s+/)
  return new Set(entries.map((entry) => entry.replaceAll('+', ' ')))
}

/** The source of a regular expression that matches any one of the patterns in `text`. */
export function anyOf(text: string): string {
  return `(?:${text.trim().split(/\s+/).join('|')})`
}

export const WORD_START = '(?<![\\p{L}\\p{N}])'
export const WORD_END = '(?![\\p{L}\\p{N}])'
export const GAP = '[ .-]{0,3}'
