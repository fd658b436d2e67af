// The parts of TMDb's replies that Velour uses. Almost any field may be null, empty or absent.
import { z } from 'zod'

const text = z.string().nullish()
const number = z.number().nullish()
const named = z.object({ name: z.string() })

function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? [])
}

const cast = listOf(named.extend({ character: text }))
const crew = listOf(named.extend({ job: text, department: text }))

/** Films have a `title` and a `release_date`, series a `name` and a `first_air_date`. */
const summary = z.object({
  id: z.int().positive(),
  title: text,
  name: text,
  original_title: text,
  original_name: text,
  release_date: text,
  first_air_date: text,
  overview: text,
  poster_path: text,
  backdrop_path: text,
  vote_average: number,
  vote_count: number,
})

const countryRating = z.object({
  iso_3166_1: z.string(),
  rating: text,
  release_dates: listOf(z.object({ certification: text })),
})
const countryRatings = z.object({ results: listOf(countryRating) }).nullish()

const episode = z.object({
  id: z.int(),
  episode_number: z.int(),
  name: text,
  overview: text,
  air_date: text,
  still_path: text,
  vote_average: number,
  guest_stars: cast,
  crew,
})

const seasonOutline = z.object({ season_number: z.int(), episode_count: number, air_date: text })

export const keyReply = z.object({ success: z.literal(true) })
export const searchReply = z.object({ results: z.array(summary) })
export const findReply = z.object({ movie_results: listOf(summary), tv_results: listOf(summary) })
export const detailsReply = summary.extend({
  tagline: text,
  genres: listOf(named),
  production_companies: listOf(named),
  networks: listOf(named),
  created_by: listOf(named),
  credits: z.object({ cast, crew }).nullish(),
  external_ids: z.object({ imdb_id: text, tvdb_id: number }).nullish(),
  release_dates: countryRatings,
  content_ratings: countryRatings,
  seasons: z.array(seasonOutline).nullish(),
})
export const seasonReply = z.object({
  name: text,
  overview: text,
  air_date: text,
  poster_path: text,
  episodes: z.array(episode),
})

export type Summary = z.infer<typeof summary>
export type Details = z.infer<typeof detailsReply>
export type Season = z.infer<typeof seasonReply>
export type Episode = z.infer<typeof episode>
export type SeasonOutline = z.infer<typeof seasonOutline>
