// Text decoded with the wrong code page has letters that no one language uses together, in words of odd shapes.

/** How typical a letter is of a language, from 0 to 1. */
type Alphabet = (letter: string) => number

function latin(letters: string, weight: number = 1): Alphabet {
  return (letter) => (letters.includes(letter.toLowerCase()) || letters.includes(letter) ? weight : 0)
}

function script(frequent: RegExp, others: RegExp, weightOfOthers: number = 0.6): Alphabet {
  return (letter) => {
    if (frequent.test(letter)) return 1
    return others.test(letter) ? weightOfOthers : 0
  }
}

const ALPHABETS: Alphabet[] = [
  latin('àâæçéèêëîïôœùûü'), // French
  latin('äöüßé'), // German
  latin('áéíóúñüºª'), // Spanish
  latin('áàâãçéêíóôõúºª'), // Portuguese
  latin('àèéìíïòóùúüç'), // Italian and Catalan
  latin('åäöæøé'), // Nordic
  latin('áðéíóúýþæö', 0.9), // Icelandic, which Turkish looks like in the Western page
  latin('ąćęłńóśźż'), // Polish
  latin('áčďéěíňóřšťúůýžäľĺôŕ'), // Czech and Slovak
  latin('áéíóöőúüű'), // Hungarian
  latin('čćđšž'), // South Slavic
  latin('ăâîşţ'), // Romanian
  latin('çğıİöşüâî'), // Turkish
  latin('ąčęėįšųūž'), // Lithuanian
  latin('āčēģīķļņšūž'), // Latvian
  latin('äöõüšž'), // Estonian
  script(/[àáâăèéêíóôơùúưđ]|\u0300|\u0301|\u0303|\u0309|\u0323/iu, /[ìòý]/iu), // Vietnamese
  script(/[оеаинтсрвлкмдпуяі]/u, /\p{Script=Cyrillic}/u),
  script(/[αοιετσνηυρπκμλςάέίόή]/u, /\p{Script=Greek}/u),
  script(/[יוהלאמרתבשנםעד]/u, /\p{Script=Hebrew}/u),
  script(/[اليمونرتبةعدهأفكق]/u, /\p{Script_Extensions=Arabic}/u),
  script(/[านรอกเงมยลวดทสตะปบคหแไ]|\u0e48|\u0e49|\u0e31|\u0e35|\u0e34/u, /\p{Script=Thai}/u),
  script(/[ぁ-ヿ]/u, /\p{Script=Han}/u, 0.8),
  script(/[가-힣]/u, /\p{Script=Han}/u, 0),
]

const WORD = /[\p{L}\p{M}]+/gu
const BEYOND_ASCII = /\P{ASCII}/gu
const PUNCTUATION = /[\u00a0«»¡¿°©®™€£·‘’“”„–—…•\u3000-\u301f！（），：；？～،؛؟]/u
const STRAY_INSIDE_WORD = /(?<=[a-z])[«»¡¿°©®™€£„](?=[a-z])|[£©®](?=\p{L})|(?<!\p{L})’(?=\p{Script=Greek})/gu
const ODD_WORDS = [
  /\p{Ll}\p{Lu}(?<!\p{ASCII}{2})/u,
  /[a-z][^\p{Script=Latin}\p{M}]|[^\p{Script=Latin}\p{M}][a-z]/u,
  /[À-ɏ]{4}|^[À-ɏ]{3}$/u,
  /^\p{M}/u,
  // Final forms, in the middle.
  /[ςךםןףץة]\p{L}/u,
]

/** From 0 to 1: how much of what lies beyond ASCII reads as one language. */
export function plausibility(text: string): number {
  const all = text.match(BEYOND_ASCII) ?? []
  const punctuation = all.filter((sign) => PUNCTUATION.test(sign)).length - (text.match(STRAY_INSIDE_WORD)?.length ?? 0)

  const counts = new Map<string, number>()
  for (const word of text.match(WORD) ?? []) {
    if (ODD_WORDS.some((shape) => shape.test(word))) continue
    for (const letter of word.match(BEYOND_ASCII) ?? []) counts.set(letter, (counts.get(letter) ?? 0) + 1)
  }
  const fits = ALPHABETS.map((weigh) => [...counts].reduce((sum, [letter, count]) => sum + weigh(letter) * count, 0))
  return (Math.max(...fits) + punctuation) / Math.max(1, all.length)
}
