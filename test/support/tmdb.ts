import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import sharp from 'sharp'
import { afterThisFile } from './clean-up.ts'

export const TMDB_KEY = '0123456789abcdef0123456789abcdef'
export const TMDB_TOKEN = 'eyJheader.eyJclaims.signature'

const credits = {
  cast: [{ name: 'Lead Actor', character: 'The Pilot', order: 0 }],
  crew: [
    { name: 'Film Director', job: 'Director', department: 'Directing' },
    { name: 'Script Writer', job: 'Screenplay', department: 'Writing' },
    { name: 'Key Grip', job: 'Grip', department: 'Crew' },
  ],
}

function film(id: number, title: string, date: string, colour: string | null) {
  const certified = (country: string, certification: string) => ({
    iso_3166_1: country,
    release_dates: [{ certification: '' }, { certification }],
  })
  return {
    id,
    title,
    original_title: title,
    release_date: date,
    overview: `All about ${title}.`,
    tagline: '',
    poster_path: colour && `/${colour}.jpg`,
    backdrop_path: colour && '/blue.jpg',
    vote_average: 7.25,
    vote_count: 100,
    genres: [{ id: 18, name: 'Drama' }],
    production_companies: [{ name: 'Quay Films' }],
    credits,
    external_ids: { imdb_id: `tt000000${id}` },
    release_dates: { results: [certified('DE', '12'), certified('US', 'PG')] },
  }
}

const CATALOGUE: Record<string, any[]> = {
  movie: [
    film(1, 'Harbour', '1982-05-01', 'red'),
    film(2, 'Harbour', '2011-02-03', 'lime'),
    film(3, 'Harbour Lights', '', null),
  ],
  tv: [
    {
      id: 1,
      name: 'Tides',
      first_air_date: '2015-01-05',
      overview: 'The sea comes and goes.',
      seasons: [
        { season_number: 1, episode_count: 3, air_date: '2015-01-05' },
        { season_number: 2, episode_count: 2, air_date: '2016-02-01' },
      ],
      networks: [{ name: 'Channel Sea' }],
      external_ids: { imdb_id: null, tvdb_id: 77 },
      content_ratings: { results: [{ iso_3166_1: 'US', rating: 'TV-14' }] },
    },
  ],
}
const SEASON = {
  name: 'First Waters',
  episodes: ['Ebb', 'Flow', 'Slack'].map((name, at) => {
    return { id: 100 + at, episode_number: at + 1, name, air_date: '2015-01-05', still_path: '/red.jpg', crew: [] }
  }),
}
const LATER_SEASON = {
  name: 'Season 2',
  episodes: ['Neap', 'Spring'].map((name, at) => {
    return { id: 200 + at, episode_number: at + 1, name, air_date: `2016-02-0${at + 1}` }
  }),
}

function replyTo({ pathname, searchParams }: URL) {
  const [, , route = '', id = '', , season] = pathname.split('/')
  if (route === 'authentication') return { success: true, status_code: 1, status_message: 'Success.' }
  if (route === 'search') {
    const query = searchParams.get('query')!.toLowerCase()
    return { page: 1, results: CATALOGUE[id]!.filter((one) => (one.title ?? one.name).toLowerCase().includes(query)) }
  }
  if (route === 'find') {
    const hasId = (one: any) => String(one.external_ids[searchParams.get('external_source')!]) === id
    return { movie_results: CATALOGUE.movie!.filter(hasId), tv_results: CATALOGUE.tv!.filter(hasId) }
  }
  if (season !== undefined) return [SEASON, LATER_SEASON][Number(season) - 1]
  const found = CATALOGUE[route]?.find((one) => String(one.id) === id)
  if (found === undefined) return undefined
  const { credits, external_ids, release_dates, content_ratings, ...details } = found
  const appendable: Record<string, unknown> = { credits, external_ids, release_dates, content_ratings }
  for (const name of searchParams.get('append_to_response')?.split(',') ?? []) details[name] = appendable[name]
  return details
}

/** Stands in for TMDb on loopback, with replies in its documented shapes. A picture has the colour of its name. */
export async function startTmdb() {
  const requests: { url: URL; at: number }[] = []
  /** Sent, one for each request, before any proper reply. */
  const mishaps: { status: number; headers?: Record<string, string>; body?: string | Buffer }[] = []

  async function answer(request: http.IncomingMessage, response: http.ServerResponse) {
    const url = new URL(request.url!, 'http://127.0.0.1')
    const send = (status: number, body: object) => response.writeHead(status).end(JSON.stringify(body))
    requests.push({ url, at: Date.now() })
    const mishap = mishaps.shift()
    if (mishap) return response.writeHead(mishap.status, mishap.headers).end(mishap.body)

    const background = /^\/t\/p\/w\d+\/(\w+)\.jpg$/.exec(url.pathname)?.[1]
    if (background) {
      return response.end(
        await sharp({ create: { width: 20, height: 30, channels: 3, background } })
          .jpeg()
          .toBuffer(),
      )
    }
    if (url.searchParams.get('api_key') !== TMDB_KEY && request.headers.authorization !== `Bearer ${TMDB_TOKEN}`) {
      return send(401, { success: false, status_code: 7, status_message: 'Invalid API key.' })
    }
    const reply = replyTo(url)
    return reply ? send(200, reply) : send(404, { success: false, status_code: 34 })
  }

  const server = http.createServer((request, response) => void answer(request, response)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  afterThisFile(() => server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    config: { apiUrl: `${origin}/3`, imageUrl: `${origin}/t/p` },
    requests,
    mishaps,
    /** The API paths asked for since the last call. */
    takePaths: () => requests.splice(0).flatMap(({ url }) => /^\/3(\/.*)/.exec(url.pathname)?.[1] ?? []),
  }
}
