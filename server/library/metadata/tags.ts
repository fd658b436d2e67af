import type { ContainerTags } from '../../media/container-tags.ts'
import type { Identity } from '../names/identity.ts'
import { TECHNICAL_PAIRS, TECHNICAL_PATTERN, TECHNICAL_WORDS } from '../names/vocabulary/tags.ts'
import { stemOf } from '../scan/file-types.ts'
import { fold, matchKey } from '../text.ts'
import type { Facts } from '../works/facts.ts'
import type { NfoEpisode } from './nfo/parse.ts'
import { dateIn, genresOf, known, line, paragraphs, wholeNumber, yearIn } from './values.ts'

const ADVERTS = [
  /https?:|www\.|@\w|\w\.(?:com|net|org|info|to|cc|me|mx|am|ag|lt|tv|io|ru|ws|se|in|co|xyz|site|club)\b/i,
  /\b(?:encoded?|ripped|rip|uploaded|muxed|released?|subbed|converted|downloaded|created|produced) (?:by|with|from)\b/i,
  /\b(?:handbrake|lavf|ffmpeg|mkvmerge|makemkv|dvdfab|gpac|torrents?|encodes?|yts|ettv|eztv|psa)(?:\b|\d)/i,
]
const NOT_TITLES = [
  /^(?:untitled|unknown|default|video|movie|output|title|track|chapter|episode|main (?:title|feature)|my movie|(?:new |untitled )?project|sequence)[ _#-]*\d*$/i,
  /\bs\d{1,4} ?e\d|\b\d{1,2}x\d\d\b|\b(?:cd|dis[ck]) ?\d/i,
  // Words joined by dots or underscores, as in file names and disc labels.
  /^\S*(?:_|\w\w\.\w+\.\w)\S*$/,
  /\.(?:avi|mov|m4v|wmv|ts|mpe?g|webm)$|^\[|\ufffd/i,
  /^[^\p{L}\p{N}]*$/u,
]

/** What a file's tags add to its name. Tags are often left over from the making of the file, so they are doubted. */
export function factsFromTags(tags: ContainerTags, file: string, identity: Identity): Facts {
  if (Object.keys(tags).length === 0) return {}
  const year = yearIn(tags.date)
  const namedYear = identity.kind === 'episode' ? yearIn(identity.date) : (identity.year ?? undefined)
  const dated = namedYear === undefined || namedYear === year
  const overview = paragraphs(tags.description)
  return known({
    title: usableTitle(tags.title, file, identity),
    year: dated ? year : undefined,
    releaseDate: dated ? dateIn(tags.date) : undefined,
    overview: overview && !isCredit(overview) ? overview : undefined,
    genres: genresOf((line(tags.genre) ?? '').split(/[,;/|]/).filter((genre) => !isCredit(genre))),
  })
}

export function episodeFromTags(tags: ContainerTags): NfoEpisode[] {
  const [show, season, number] = [line(tags.show), wholeNumber(tags.season), wholeNumber(tags.episode)]
  return show && number && !isCredit(show) ? [{ show, season, number, facts: {} }] : []
}

function usableTitle(tag: string | undefined, file: string, identity: Identity): string | undefined {
  const title = line(tag)?.replace(/ \(\d{4}\)$/, '')
  if (!title || isCredit(title) || NOT_TITLES.some((pattern) => pattern.test(title))) return undefined
  const key = matchKey(title)
  const named = matchKey(identity.title)
  if (key === matchKey(stemOf(file))) return undefined
  if (identity.kind === 'episode') return key === named ? undefined : title
  // "Harbour 1982 - GROUP" adds nothing to "Harbour".
  return identity.year !== null && key.startsWith(`${named}${identity.year}`) ? undefined : title
}

/** A long description may well mention a website. */
function isCredit(text: string): boolean {
  if (text.length > 200) return false
  const words = fold(text).split(' ')
  const isTechnical = (word: string, at: number): boolean =>
    TECHNICAL_WORDS.has(word) || TECHNICAL_PATTERN.test(word) || TECHNICAL_PAIRS.has(`${word}+${words[at + 1]}`)
  return ADVERTS.some((pattern) => pattern.test(text)) || words.some(isTechnical)
}
