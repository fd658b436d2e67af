import fc from 'fast-check'
import { expect, test } from 'vitest'
import { listingOf, readView, writeView } from '../../client/pages/library/view.ts'

test('any view survives the trip through the URL', () => {
  const views = fc.record({
    kind: fc.constantFrom('all', 'films', 'shows', 'videos'),
    sort: fc.constantFrom('title', 'added'),
    search: fc.string({ unit: 'grapheme' }),
  })
  fc.assert(
    fc.property(views, (view) => {
      expect(readView(new URLSearchParams(writeView(view)))).toEqual(view)
    }),
    { seed: 1 },
  )
})

test('a mangled URL shows the whole library', () => {
  expect(readView(new URLSearchParams('kind=constructor&sort=x'))).toEqual({ kind: 'all', sort: 'title', search: '' })
})

test('episodes are listed only when searching', () => {
  expect(listingOf({ kind: 'shows', sort: 'title', search: ' ' }).filter).toEqual({ kinds: ['SERIES'] })
  expect(listingOf({ kind: 'shows', sort: 'title', search: 'fog ' }).filter).toEqual({
    kinds: ['SERIES', 'EPISODE'],
    search: 'fog',
  })
})
