// Letters that carry no combining mark, so decomposing them is not enough.
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
}
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g')
// Only the accents of Latin, Greek and Cyrillic. In other scripts a mark makes a different letter.
const ACCENT = /[\u0300-\u036f]/g
const APOSTROPHE = /['’`]/g
const NOT_A_WORD = /[^\p{L}\p{N}\p{M}]+/gu
const LEADING_ARTICLE = /^(?:the|an|a) (?=.)/

/** Most names are, and need none of the costly care that accents and apostrophes do. */
export function isPlainAscii(text: string): boolean {
  return !/[^ -~]|['`]/.test(text)
}

/** Words in lower case, without accents or punctuation, separated by single spaces. */
export function fold(text: string): string {
  if (isPlainAscii(text)) return (text.toLowerCase().match(/[a-z\d]+/g) ?? []).join(' ')
  const bare = text.normalize('NFKD').replace(ACCENT, '').normalize('NFC').toLowerCase()
  return bare
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(APOSTROPHE, '')
    .replace(NOT_A_WORD, ' ')
    .trim()
}

/** Equal for the ways in which one title is spelt in file names. */
export function matchKey(title: string): string {
  const key = fold(title.replaceAll('&', ' and ')).replaceAll(' ', '')
  return key === '' ? title : key
}

/** Sorts as people expect under plain comparison: articles are ignored, and 2 comes before 10. */
export function sortKey(title: string): string {
  return withSortableNumbers(fold(title).replace(LEADING_ARTICLE, ''))
}

/** Puts each number's length in front of it. */
export function withSortableNumbers(text: string): string {
  return text.replace(/\d+/g, (digits) => {
    const number = digits.replace(/^0+(?=.)/, '')
    return String(number.length).padStart(2, '0') + number
  })
}

export function slugOf(title: string, year: number | null): string {
  const longest = 60
  const words = Array.from(fold(title)).slice(0, longest).join('').trim()
  return [...words.split(' '), year].filter(Boolean).join('-') || 'untitled'
}
