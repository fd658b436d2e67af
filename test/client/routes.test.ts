import { expect, test } from 'vitest'
import { placeOf } from '../../client/shell/places.ts'
import { underBasePath } from '../../client/shell/under-base-path.ts'
// The package exports its matcher only inside a router, which needs a browser.
import { matchRoute } from '../../node_modules/sv-router/src/helpers/match-route.js'

const [home, library, jobs, player, notFound, shell, adminOnly] = Array.from({ length: 7 }, () => () => {})
const hooks = {}
const routes = {
  '/': home,
  '/library': library,
  '/jobs': { '/': jobs, layout: adminOnly },
  '/watch/(:id)': player,
  '*': notFound,
  layout: shell,
  hooks,
}

test.each(['', '/media', '/lib', '/library', '/watch', '/apps/velour'])('pages are found under "%s"', (base) => {
  const find = (path) => matchRoute(base + path, underBasePath(base, routes))
  expect(find('/')).toMatchObject({ match: home, layouts: [shell], hooks: [hooks] })
  expect(find('/library').match).toBe(library)
  expect(find('/jobs').layouts).toEqual([shell, adminOnly])
  expect(find('/watch/w1')).toMatchObject({ match: player, layouts: [], hooks: [hooks], params: { id: 'w1' } })
  expect(find('/nowhere').match).toBe(notFound)
})

test.each([
  ['/account/credentials', '/account'],
  ['/install', '/account'],
  ['/history', '/lists'],
  ['/jobs', '/manage'],
  ['/library', '/library'],
  ['/work/low-tide-2000-w1', '/library'],
])('%s belongs to the tab %s', (path, place) => {
  expect(placeOf(path)).toBe(place)
})
