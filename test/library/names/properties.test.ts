import fc from 'fast-check'
import { expect, it } from 'vitest'
import { identify } from '../../../server/library/names/identify.ts'

const settings = { seed: 1907, numRuns: 500 }
const category = fc.constantFrom(
  null,
  'MOVIES',
  'SHOWS',
  'DOCUMENTARIES',
  'DOCUMENTARY_SERIES',
  'ANIME',
  'COURSES',
  'OTHER',
)
const PIECES = [
  ...'[](){}/\\.-_ x&~#第話',
  'S01',
  'E02',
  '01',
  '9999',
  '2019',
  '1080p',
  'Season ',
  'part',
  'Extras',
  'Fog',
  ' - ',
  '.mkv',
]
const anyPath = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' }).map((pieces) => pieces.join('')),
)
const words = fc.array(fc.constantFrom('Harbour', 'Fog', 'Marée', 'Паром', "Heron's", 'Web', 'Short', 'Interview'), {
  minLength: 1,
  maxLength: 4,
})
const separator = fc.constantFrom(' ', '.', '_')
const tags = fc.constantFrom([], ['720p'], ['1080p', 'BluRay', 'x264-GRP'])
const year = fc.integer({ min: 1920, max: 2030 })
const pad = (number) => String(number).padStart(2, '0')

it('gives a well-formed answer for any string', () => {
  const property = fc.property(anyPath, category, (path, given) => {
    const identity = identify(path, given)
    expect(identity.category).toBe(given ?? identity.category)
    expect(identity.episodes.length).toBeLessThanOrEqual(101)
    const numbers = [identity.year, identity.season, identity.part, ...identity.episodes, ...identity.absolute]
    expect(numbers.every((number) => number === null || Number.isSafeInteger(number))).toBe(true)
  })
  fc.assert(property, { ...settings, numRuns: 2000 })
})

it.each(PIECES)('finishes on %j repeated 100,000 times', (piece) => {
  expect(identify(piece.repeat(100_000)).title.length).toBeLessThanOrEqual(255)
})

it('reads back a film', () => {
  const property = fc.property(words, year, tags, separator, fc.boolean(), (title, number, labels, gap, bracketed) => {
    const name = [...title, bracketed ? `(${number})` : number, ...labels].join(gap)
    expect(identify(`Videos/${name}.mkv`.normalize('NFD'))).toMatchObject({
      kind: 'movie',
      title: title.join(' '),
      year: number,
    })
  })
  fc.assert(property, settings)
})

it('reads back an episode', () => {
  const number = fc.integer({ min: 1, max: 99 })
  const property = fc.property(
    words,
    number,
    number,
    tags,
    separator,
    fc.boolean(),
    (title, season, episode, labels, gap, crossed) => {
      const mark = crossed ? `${season}x${pad(episode)}` : `S${pad(season)}E${pad(episode)}`
      const identity = identify(`Videos/${[...title, mark, ...labels].join(gap)}.mkv`)
      expect(identity).toMatchObject({ kind: 'episode', title: title.join(' '), season, episodes: [episode] })
    },
  )
  fc.assert(property, settings)
})
