import type { Token } from './tokens.ts'
import { EDITIONS } from './vocabulary/tags.ts'

const PATTERNS = EDITIONS.map(([pattern, name]) => ({ name, pattern: new RegExp(`(?:^| )(?:${pattern})(?: |$)`) }))
const ANY_EDITION = EDITIONS.map(([pattern]) => pattern).join('|')
const ANYWHERE = new RegExp(ANY_EDITION)
const AT_END = new RegExp(`(?:^| )(${ANY_EDITION})$`)

function wordsOf(tokens: Token[]): string {
  return tokens.map((token) => token.word).join(' ')
}

/** The edition that words after a title name, in its usual spelling. */
export function findEdition(tokens: Token[]): string | null {
  const words = wordsOf(tokens)
  if (!ANYWHERE.test(words)) return null
  return PATTERNS.find(({ pattern }) => pattern.test(words))?.name ?? null
}

/** How many of the last words name an edition. */
export function editionLengthAtEnd(tokens: Token[]): number {
  return AT_END.exec(wordsOf(tokens.slice(-4)))?.[1]?.split(' ').length ?? 0
}
