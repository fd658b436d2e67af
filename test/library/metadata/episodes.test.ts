import { expect, it } from 'vitest'
import { EpisodeGuide } from '../../../server/library/metadata/tmdb/episodes.ts'

const season = (firstNumber: number, ...episodes: [string, string][]) => ({
  episodes: episodes.map(([name, air_date], at) => {
    return { id: at, episode_number: firstNumber + at, name, air_date, crew: [], guest_stars: [] }
  }),
})
const SEASONS = [
  season(1, ['Special', '2015-12-25']),
  season(1, ['A', '2015-01-05'], ['B', '2016-01-06']),
  season(1, ['C', '2016-01-04'], ['D', '2016-01-11']),
  season(5, ['Morning', '2017-01-02'], ['Evening', '2017-01-02']),
]
const catalogue = {
  season: async (_: string, number: number) => SEASONS[number] ?? null,
  seasonOutlines: async () =>
    SEASONS.map(({ episodes }, at) => {
      return { season_number: at, episode_count: episodes.length, air_date: episodes[0]!.air_date }
    }),
}

it.each([
  [{ number: 2 }, ['B']],
  [{ number: 3 }, []],
  [{ number: 3, countsFromStart: true }, ['C']],
  [{ number: 2, endNumber: 3, countsFromStart: true }, ['B', 'C']],
  [{ number: 6, countsFromStart: true }, ['Evening']],
  [{ number: 7, countsFromStart: true }, []],
  [{ date: '2016-01-11' }, ['D']],
  [{ date: '2016-01-06' }, ['B']],
  [{ date: '2015-12-25' }, ['Special']],
  [{ date: '2017-01-02' }, []],
  [{ date: '2017-01-02', title: 'evening' }, ['Evening']],
  [{ date: '2014-01-01' }, []],
  [{}, []],
])('finds %j as %j', async (wanted, names) => {
  const unknown = { season: 1, number: null, endNumber: null, countsFromStart: false, date: null, title: 'Untitled' }
  const found = await new EpisodeGuide(catalogue, '1').find({ ...unknown, ...wanted })
  expect(found.map(({ name }) => name)).toEqual(names)
})
