import type { Routes } from 'sv-router'

/** The router's own `base` is taken off a path twice, which under '/lib' turns '/lib/library' into 'rary'. */
export function underBasePath(basePath: string, routes: Routes): Routes {
  if (basePath === '') return routes
  const nested: Routes = {}
  nested[basePath as `/${string}`] = routes
  return nested
}
