// Chooses among legacy code pages. chardet needs a long text and confuses close relatives, so it has one vote among several.
import chardet from 'chardet'
import iconv from 'iconv-lite'
import { plausibility } from './plausible-text.ts'

interface Family {
  /** The usual one first. */
  pages: string[]
  /** ISO 639-1 codes. */
  languages: string
}

const WESTERN = 'windows-1252'
const FAMILIES: Family[] = [
  {
    pages: [WESTERN, 'iso-8859-15', 'macintosh', 'cp850'],
    languages: 'af ca da de en es eu fi fr ga gl id is it ms nb nl nn no pt sv',
  },
  { pages: ['windows-1250', 'iso-8859-2'], languages: 'bs cs hr hu pl ro sk sl sq sr' },
  { pages: ['windows-1251', 'koi8-r', 'koi8-u', 'iso-8859-5', 'cp866'], languages: 'be bg kk mk ru sr uk' },
  { pages: ['windows-1253', 'iso-8859-7'], languages: 'el' },
  { pages: ['windows-1254'], languages: 'az tr' },
  { pages: ['windows-1255'], languages: 'he yi' },
  { pages: ['windows-1256', 'iso-8859-6'], languages: 'ar fa ur' },
  { pages: ['windows-1257', 'iso-8859-13'], languages: 'et lt lv' },
  { pages: ['windows-1258'], languages: 'vi' },
  { pages: ['windows-874'], languages: 'th' },
  { pages: ['shift_jis', 'euc-jp'], languages: 'ja' },
  { pages: ['gb18030', 'big5'], languages: 'zh' },
  { pages: ['euc-kr'], languages: 'ko' },
]
/** What is labelled with one of these is in practice its Windows superset. */
const SUPERSETS = new Map([
  ['iso-8859-1', WESTERN],
  ['latin1', WESTERN],
  ['iso-8859-8', 'windows-1255'],
  ['iso-8859-9', 'windows-1254'],
])
// Beside a plausibility from 0 to 1. The last only breaks ties, since relatives may differ in a single letter.
const VOTES = { language: 0.3, declared: 0.25, chardet: 0.2, western: 0.04, usual: 0.0001 }
const SAMPLE_BYTES = 4096

export interface CodePageHints {
  language: string | null
  /** What the text says of itself, which may be untrue. */
  declared: string | null
}

export function guessCodePage(bytes: Buffer, hints: CodePageHints): string {
  const sample = sampleOf(bytes)
  const language = baseLanguage(hints.language)
  const votes = new Map<string, number>()
  const vote = (page: string, weight: number): unknown => votes.set(page, (votes.get(page) ?? 0) + weight)

  vote(WESTERN, VOTES.western)
  for (const { pages, languages } of FAMILIES) {
    const hinted = languages.split(' ').includes(language) ? VOTES.language : 0
    for (const page of pages) vote(page, hinted + (page === pages[0] ? VOTES.usual : 0))
  }
  const declared = pageCalled(hints.declared ?? '')
  if (!/^utf|^ucs/.test(declared) && iconv.encodingExists(declared)) vote(declared, VOTES.declared)
  for (const { name, confidence } of chardet.analyse(sample)) {
    const page = pageCalled(name)
    const pages = FAMILIES.find((family) => family.pages.includes(page))?.pages ?? []
    // It names the ISO page whenever the Windows one is not proven, so the usual page shares the vote.
    const sharing = page === 'iso-8859-2' || page === 'iso-8859-7' ? pages : pages.filter((one) => one === page)
    for (const one of sharing) vote(one, (VOTES.chardet * confidence) / 100)
  }

  const scored = [...votes].map(([page, score]) => ({ page, score: score + plausibility(iconv.decode(sample, page)) }))
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).page
}

function pageCalled(name: string): string {
  return SUPERSETS.get(name.toLowerCase()) ?? name.toLowerCase()
}

/** The lines that tell code pages apart, without the markup, which looks English. */
function sampleOf(bytes: Buffer): Buffer {
  const lines = bytes.toString('latin1').split(/[\r\n]+|<\/?[a-z][^<>]{0,200}>/i)
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line))
  return Buffer.from(telling.join(' ').slice(0, SAMPLE_BYTES), 'latin1')
}

/** Intl knows the three-letter codes that media files use, such as `gre` and `ell`. */
function baseLanguage(tag: string | null): string {
  try {
    return new Intl.Locale((tag ?? '').replace('_', '-')).language
  } catch {
    return ''
  }
}
