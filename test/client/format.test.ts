import { expect, test } from 'vitest'
import { formatAgo, formatDuration, formatSize } from '../../client/format/units.ts'
import { episodeCode, fractionWatched } from '../../client/format/works.ts'
import { describeJob } from '../../client/pages/jobs/describe.ts'

const NOW = Date.parse('2030-01-10T12:00:00Z')
const unbroken = (text: string) => text.replaceAll(' ', '\u00a0')

test.each([
  [0.2, '1 s'],
  [59.7, '1 min'],
  [3599, '1 h'],
  [6720, '1 h 52 min'],
])('%d seconds read as %s', (seconds, text) => expect(formatDuration(seconds)).toBe(unbroken(text)))

test.each([
  [0, '0 B'],
  [999_999, '1.0 MB'],
  [42_300_000_000, '42 GB'],
])('%d bytes read as %s', (bytes, text) => expect(formatSize(bytes)).toBe(unbroken(text)))

test.each([
  ['2030-01-10T12:00:05Z', 'just now'],
  ['2030-01-10T09:30:00Z', '2 h ago'],
  ['2030-01-09T11:00:00Z', '1 day ago'],
])('%s reads as %s', (time, text) => expect(formatAgo(time, NOW)).toBe(text))

test.each([
  [1, 3, null, 'S1 E3'],
  [0, 0, null, 'S0 E0'],
  [2, 3, 4, 'S2 E3–4'],
  [null, 1071, null, 'E1071'],
  [1, null, null, undefined],
])('season %s, episodes %s to %s read as %s', (season, number, endNumber, code) => {
  const parent = { id: 'w1', slug: '', title: '', kind: 'SEASON' as const, number: season, parent: null }
  expect(episodeCode({ kind: 'EPISODE', number, endNumber, parent })).toBe(code)
})

test('only a work that is underway has a progress bar', () => {
  expect(fractionWatched({ duration: 100, progress: { position: 25, completed: false } })).toBe(0.25)
  expect(fractionWatched({ duration: 100, progress: { position: 95, completed: true } })).toBeUndefined()
  expect(fractionWatched({ duration: null, progress: { position: 25, completed: false } })).toBeUndefined()
})

test('a job tells its stage, fraction, speed and time left, or when it is tried again', () => {
  const job = {
    id: 'j1',
    kind: 'TRANSCODE',
    state: 'RUNNING',
    title: 'Convert',
    stage: 'Encoding',
    progress: 0.428,
    speed: { value: 3.14, unit: 'TIMES_REAL_TIME' },
    secondsLeft: 130,
    error: null,
    runAfter: null,
    finishedAt: null,
  } as const
  expect(describeJob(job, NOW)).toBe(`Encoding · 42% · 3.1× · ${unbroken('2 min left')}`)
  expect(describeJob({ ...job, state: 'QUEUED', runAfter: '2030-01-10T12:00:30Z' }, NOW)).toBe(
    'Trying again in 30\u00a0s',
  )
})
