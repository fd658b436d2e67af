import { decodeText } from '../../../media/text-encoding.ts'
import { type Facts, isEmpty } from '../../works/facts.ts'
import { line, wholeNumber } from '../values.ts'
import { type Element, parseElements, ROOTS, valueIn } from './elements.ts'
import { factsOf, seasonsOf } from './fields.ts'
import { idsInLinks, idsOf } from './ids.ts'

export const LARGEST_NFO_BYTES = 1024 * 1024

export interface NfoEpisode {
  show?: string
  season?: number
  number?: number
  endNumber?: number
  facts: Facts
}

/** What an NFO says, for each sort of work that it may be describing. */
export interface Nfo {
  film?: Facts
  /** Whether it has a `<movie>` root, and not only a link. */
  declaresFilm?: boolean
  series?: Facts
  seasons?: Map<number, Facts>
  season?: { number?: number; facts: Facts }
  episodes?: NfoEpisode[]
}

const ROOT_TAG = new RegExp(`<(?:${ROOTS.join('|')})[\\s>]`, 'i')
// More than this around a link makes it a release group's notes, whose links are often of other films.
const MOST_TEXT_BESIDE_LINKS = 200

/** Never throws. What is not understood gives an empty result. */
export function parseNfo(bytes: Buffer): Nfo {
  // Enough to see tags and links in any encoding, which spares text art the search for its code page.
  const ascii = bytes.toString('latin1').replaceAll('\0', '')
  if (!ROOT_TAG.test(ascii)) return parseLinks(ascii)

  const document = parseElements(decodeText(bytes).normalize())
  const [root] = document.children
  switch (root?.name) {
    case 'movie':
    case 'musicvideo':
      return { film: withIds(root, idsInLinks(document.text, 'movie')), declaresFilm: root.name === 'movie' }
    case 'tvshow':
      return { series: withIds(root, idsInLinks(document.text, 'tv')), seasons: seasonsOf(root) }
    case 'season':
      return { season: { number: valueIn(root, ['seasonnumber'], wholeNumber), facts: withIds(root) } }
    case 'episodedetails':
      return { episodes: document.children.filter(({ name }) => name === root.name).map(episodeOf) }
    default:
      return {}
  }
}

function parseLinks(text: string): Nfo {
  const besideLinks = text.split(/\s+/).filter((word) => !/^https?:|^www\./i.test(word))
  if (besideLinks.join('').length > MOST_TEXT_BESIDE_LINKS) return {}
  const [film, series] = [idsInLinks(text, 'movie'), idsInLinks(text, 'tv')]
  return { ...(!isEmpty(film) && { film: { ids: film } }), ...(!isEmpty(series) && { series: { ids: series } }) }
}

function withIds(root: Element, linked: Facts['ids'] = {}): Facts {
  const ids = { ...linked, ...idsOf(root) }
  return isEmpty(ids) ? factsOf(root) : { ...factsOf(root), ids }
}

function episodeOf(root: Element): NfoEpisode {
  return {
    show: valueIn(root, ['showtitle'], line),
    season: valueIn(root, ['season'], wholeNumber),
    number: valueIn(root, ['episode'], wholeNumber),
    endNumber: valueIn(root, ['episodenumberend'], wholeNumber),
    facts: withIds(root),
  }
}
