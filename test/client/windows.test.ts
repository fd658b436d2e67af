import { expect, test } from 'vitest'
import { areaPath, linePath } from '../../client/pages/jobs/chart.ts'
import { startOf, windowsAround } from '../../client/pages/library/windows.ts'

test.each([
  [0, 11, 5, [0]],
  [0, 11, 500, [0, 1]],
  [170, 190, 500, [2, 3, 4, 1]],
  [490, 500, 500, [8, 7]],
  [0, 0, 0, []],
])('works %i to %i of %i need the windows %j', (first, last, length, windows) => {
  expect(windowsAround(first, last, length)).toEqual(windows)
})

test('a window starts from the cursor of its letter', () => {
  const initials = [
    { letter: 'A', count: 70, cursor: 'a' },
    { letter: 'C', count: 90, cursor: 'c' },
  ]
  expect(startOf(60, initials)).toEqual({ after: 'a', skip: 60 })
  expect(startOf(70, initials)).toEqual({ after: 'c', skip: 0 })
  expect(startOf(120, [])).toEqual({ after: null, skip: 120 })
})

test('a chart ends at the right edge, and lies flat when nothing happens', () => {
  expect(linePath([0, 5, 10])).toBe('M117,40.0L118,20.0L119,0.0')
  expect(linePath([0, 0])).toBe('M118,40.0L119,40.0')
  expect(areaPath([])).toBe('')
})
