import fc from 'fast-check'
import { expect, test } from 'vitest'
import { answerRange } from '../../client/offline/downloads/ranges.ts'
import { isWorthKeeping, RecentEntries } from '../../client/offline/recent-entries.ts'

test.each([
  ['bytes=0-1', { status: 206, start: 0, end: 1 }],
  ['bytes=0-', { status: 206, start: 0, end: 99 }],
  ['BYTES=90-500', { status: 206, start: 90, end: 99 }],
  ['bytes=-10', { status: 206, start: 90, end: 99 }],
  ['bytes=-500', { status: 206, start: 0, end: 99 }],
  ['bytes=100-', { status: 416 }],
  ['bytes=-0', { status: 416 }],
  ['bytes=5-2', { status: 200, start: 0, end: 99 }],
  ['bytes=0-1,5-6', { status: 200, start: 0, end: 99 }],
  [null, { status: 200, start: 0, end: 99 }],
])('the range %s of 100 bytes', (header, answer) => {
  expect(answerRange(header, 100)).toEqual(answer)
})

test('no range reaches outside the file', () => {
  const property = fc.property(
    fc.stringMatching(/^bytes=\d{0,4}-\d{0,25}$/),
    fc.integer({ min: 1, max: 5000 }),
    (header, size) => {
      const answer = answerRange(header, size)
      return answer.status === 416 || (answer.start >= 0 && answer.start <= answer.end && answer.end < size)
    },
  )
  fc.assert(property, { seed: 1 })
})

test('the stored library drops what was fetched longest ago, but never who is signed in', () => {
  const entries = new RecentEntries(50)
  const fetched = (...keys: string[]) => entries.add(keys.map((key) => [key, 'value']))
  fetched('Query.viewer', 'Work:a', 'Work:b', 'Work:c')
  fetched('Work:a', 'Work:d')
  entries.add([['Work:c', undefined]])
  expect(entries.list().map(([key]) => key)).toEqual(['Query.viewer', 'Work:a', 'Work:d'])
})

test('jobs are not stored on the device', () => {
  const keys = ['Job:j1.progress', 'Job:j1%2espeed.value', 'Work:w1.title', 'Query.viewer']
  expect(keys.filter(isWorthKeeping)).toEqual(['Work:w1.title', 'Query.viewer'])
})
