import type { ArtworkRef, Credit, Facts, PersonRole } from '../../works/facts.ts'
import { tmdbPicture } from '../tmdb/facts.ts'
import { creditsOf, dateIn, genresOf, known, line, paragraphs, ratingOf, wholeNumber, yearIn } from '../values.ts'
import { childrenOf, type Element, valueIn } from './elements.ts'

const TMDB_PICTURE = /^https?:\/\/image\.tmdb\.org\/t\/p\/\w+(\/[^/]+)$/i
const LIST_SEPARATOR = / \/ |[|;]/

export function factsOf(root: Element): Facts {
  const dates = root.name === 'episodedetails' ? ['aired', 'premiered'] : ['premiered', 'releasedate', 'aired']
  const general = childrenOf(root, 'thumb').filter((thumb) => thumb.attributes.season === undefined)
  return known({
    title: valueIn(root, ['title', 'localtitle', 'seasonname'], line),
    sortTitle: valueIn(root, ['sorttitle'], line),
    originalTitle: valueIn(root, ['originaltitle'], line),
    year: valueIn(root, ['year', ...dates], yearIn),
    releaseDate: valueIn(root, dates, dateIn),
    overview: valueIn(root, ['plot', 'outline'], paragraphs),
    tagline: valueIn(root, ['tagline'], line),
    genres: genresOf(listIn(root, 'genre')),
    credits: creditsOf([
      ...crew(root, 'DIRECTOR', 'director'),
      ...crew(root, 'WRITER', 'credits', 'writer'),
      ...cast(root),
    ]),
    studio: valueIn(root, ['studio'], line),
    rating: ratingIn(root),
    ageRating: valueIn(root, ['mpaa', 'certification'], ageRatingIn),
    poster: posterAmong(general, root.name === 'episodedetails' ? 'thumb' : 'poster'),
    backdrop: pictureAmong([
      ...childrenOf(childrenOf(root, 'fanart')[0], 'thumb'),
      ...general.filter((thumb) => thumb.attributes.aspect === 'fanart'),
    ]),
  })
}

/** What a series' NFO says of its seasons. */
export function seasonsOf(root: Element): Map<number, Facts> {
  const seasons = new Map<number, Facts>()
  function add(number: number | undefined, facts: Facts): void {
    if (number !== undefined) seasons.set(number, { ...known(facts), ...seasons.get(number) })
  }
  for (const { attributes, text } of childrenOf(root, 'namedseason')) {
    add(wholeNumber(attributes.number), { title: line(text) })
  }
  for (const thumb of childrenOf(root, 'thumb')) {
    add(wholeNumber(thumb.attributes.season), { poster: posterAmong([thumb], 'poster') })
  }
  return seasons
}

function listIn(root: Element, ...names: string[]): string[] {
  return childrenOf(root, ...names).flatMap((element) => element.text.split(LIST_SEPARATOR))
}

function crew(root: Element, role: PersonRole, ...names: string[]): Credit[] {
  return listIn(root, ...names).map((name) => ({ name: name.trim().replace(/,$/, ''), role }))
}

function cast(root: Element): Credit[] {
  const billing = (actor: Element): number => valueIn(actor, ['order', 'sortorder'], wholeNumber) ?? Number.MAX_VALUE
  return childrenOf(root, 'actor')
    .sort((one, other) => billing(one) - billing(other))
    .map((actor) => ({
      name: valueIn(actor, ['name'], line) ?? actor.text,
      role: 'ACTOR',
      character: valueIn(actor, ['role'], line),
    }))
}

function ratingIn(root: Element): number | undefined {
  const listed = childrenOf(childrenOf(root, 'ratings')[0], 'rating')
  const preferred = listed.filter((rating) => rating.attributes.default?.toLowerCase() === 'true')
  const values = [...preferred, ...childrenOf(root, 'rating'), ...listed].map((rating) => {
    const text = valueIn(rating, ['value'], line) ?? rating.text
    return ratingOf(Number.parseFloat(text.replace(',', '.')), Number(rating.attributes.max) || 10)
  })
  return values.find((value) => value !== undefined)
}

/** "Rated PG-13 for peril", "US:PG-13" and "US:PG-13 / US:Rated PG-13" are all PG-13. */
function ageRatingIn(text: string): string | undefined {
  const [first] = (line(text) ?? '').split(LIST_SEPARATOR)
  const bare = first?.replace(/^[^:]*:\s*/, '').replace(/^rated\s+| for .*/gi, '')
  return line(bare)?.slice(0, 30)
}

function posterAmong(thumbs: Element[], wanted: string): ArtworkRef | undefined {
  return pictureAmong(thumbs.filter(({ attributes }) => (attributes.aspect?.toLowerCase() || wanted) === wanted))
}

/** Any other address would let a downloaded file choose where the server connects. */
function pictureAmong(thumbs: Element[]): ArtworkRef | undefined {
  return thumbs.map((thumb) => tmdbPicture(TMDB_PICTURE.exec(thumb.text.trim())?.[1])).find(Boolean)
}
