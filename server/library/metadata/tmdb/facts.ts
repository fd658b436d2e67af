import { PICTURE_PATH } from '../../../tmdb/client.ts'
import type { Details, Episode, Season, Summary } from '../../../tmdb/replies.ts'
import type { ArtworkRef, Credit, Facts } from '../../works/facts.ts'
import { creditsOf, dateIn, genresOf, known, line, paragraphs, ratingOf, yearIn } from '../values.ts'

const MOST_ACTORS = 30
// What TMDb calls an episode that has no name in the language asked for.
const STAND_IN_TITLE = /^(?:[eé]pis[oó]d\p{L}*|folge|aflevering|avsnitt|odcinek|эпизод) \d+$|^第 ?\d+ ?[話集]$/iu

export function tmdbPicture(path: string | null | undefined): ArtworkRef | undefined {
  return path && PICTURE_PATH.test(path) ? { from: 'tmdb', path } : undefined
}

export function summaryFacts(summary: Summary): Facts {
  const date = summary.release_date ?? summary.first_air_date
  return known({
    title: line(summary.title ?? summary.name),
    originalTitle: line(summary.original_title ?? summary.original_name),
    year: yearIn(date),
    releaseDate: dateIn(date),
    overview: paragraphs(summary.overview),
    rating: ratingOf(summary.vote_average),
    poster: tmdbPicture(summary.poster_path),
    backdrop: tmdbPicture(summary.backdrop_path),
  })
}

export function detailsFacts(details: Details, language: string): Facts {
  const { imdb_id: imdb, tvdb_id: tvdb } = details.external_ids ?? {}
  const creators = details.created_by.map(({ name }): Credit => ({ name, role: 'WRITER' }))
  return known({
    ...summaryFacts(details),
    tagline: line(details.tagline),
    genres: genresOf(details.genres.map((genre) => genre.name)),
    credits: creditsOf([...creators, ...people(details.credits?.crew ?? [], details.credits?.cast ?? [])]),
    studio: line((details.networks[0] ?? details.production_companies[0])?.name),
    ageRating: ageRatingOf(details, language),
    ids: { tmdb: String(details.id), ...(imdb && { imdb }), ...(tvdb ? { tvdb: String(tvdb) } : {}) },
  })
}

export function seasonFacts(season: Season): Facts {
  return known({
    title: line(season.name),
    overview: paragraphs(season.overview),
    year: yearIn(season.air_date),
    releaseDate: dateIn(season.air_date),
    poster: tmdbPicture(season.poster_path),
  })
}

export function episodeFacts(episode: Episode): Facts {
  return known({
    title: STAND_IN_TITLE.test(episode.name ?? '') ? undefined : line(episode.name),
    overview: paragraphs(episode.overview),
    year: yearIn(episode.air_date),
    releaseDate: dateIn(episode.air_date),
    rating: ratingOf(episode.vote_average),
    credits: creditsOf(people(episode.crew, episode.guest_stars)),
    poster: tmdbPicture(episode.still_path),
    ids: { tmdb: String(episode.id) },
  })
}

function people(crew: Episode['crew'], cast: Episode['guest_stars']): Credit[] {
  return [
    ...crew.filter(({ job }) => job === 'Director').map(({ name }): Credit => ({ name, role: 'DIRECTOR' })),
    ...crew.filter((one) => one.department === 'Writing').map(({ name }): Credit => ({ name, role: 'WRITER' })),
    ...cast.slice(0, MOST_ACTORS).map((actor): Credit => ({ ...actor, role: 'ACTOR' })),
  ]
}

/** That of the language's country, or else the American one. */
function ageRatingOf(details: Details, language: string): string | undefined {
  const countries = (details.release_dates ?? details.content_ratings)?.results ?? []
  const ratings = [new Intl.Locale(language).maximize().region, 'US']
    .flatMap((code) => countries.filter((country) => country.iso_3166_1 === code))
    .flatMap((country) => [country.rating, ...country.release_dates.map((release) => release.certification)])
  return ratings.map(line).find(Boolean)
}
