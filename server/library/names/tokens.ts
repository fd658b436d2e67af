import { RELEASE_WORDS, SHOUTED_WORDS, TECHNICAL_PAIRS, TECHNICAL_PATTERN, TECHNICAL_WORDS } from './vocabulary/tags.ts'

/** One word of a name. */
export interface Token {
  text: string
  /** In lower case and without apostrophes, for looking up. */
  word: string
  start: number
  end: number
  /** Where the bracket that holds this word opens, or null outside brackets. */
  bracket: number | null
  /** Says how the file was made ("1080p", "WEB-DL") and cannot be mistaken for a title. */
  technical: boolean
}

const WORD_OR_BRACKET = /[\p{L}\p{N}][\p{L}\p{N}\p{M}'’]*|[[\](){}]/gu
const CHECKSUM = /^[0-9a-f]{8}$/

export function tokenise(text: string): Token[] {
  const tokens: Token[] = []
  const open: number[] = []
  let start = 0
  // `matchAll` would copy the pattern for every name.
  for (const piece of text.match(WORD_OR_BRACKET) ?? []) {
    start = text.indexOf(piece, start)
    if ('[({'.includes(piece)) open.push(start)
    else if ('])}'.includes(piece)) open.pop()
    else tokens.push(toToken(piece, start, open[0] ?? null))
    start += piece.length
  }
  joinPairs(tokens)
  return tokens
}

function toToken(text: string, start: number, bracket: number | null): Token {
  const word = text.toLowerCase().replace(/['’]/g, '')
  const technical =
    TECHNICAL_WORDS.has(word) || TECHNICAL_PATTERN.test(word) || (bracket !== null && CHECKSUM.test(word))
  return { text, word, start, end: start + text.length, bracket, technical }
}

function joinPairs(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    const next = tokens[index + 1]
    if (next?.start !== token.end + 1 || !TECHNICAL_PAIRS.has(`${token.word} ${next.word}`)) return
    token.technical = true
    next.technical = true
  })
}

export function isShouted(text: string): boolean {
  // Release groups write a small i among capitals: "LiMiTED".
  return /^\p{Lu}[\p{Lu}\di]+$/u.test(text) && /^.+[\p{Lu}\d]/u.test(text)
}

/** Whether the word is a tag, given that it stands where tags do. */
export function mayBeTag(token: Token): boolean {
  if (token.technical || RELEASE_WORDS.has(token.word)) return true
  return SHOUTED_WORDS.has(token.word) && (token.bracket !== null || isShouted(token.text))
}

/** Where a word starts, counting the bracket that holds it. */
export function outerStart(token: Token): number {
  return token.bracket ?? token.start
}
