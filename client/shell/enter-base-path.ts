import { BASE_PATH } from '../base-url.ts'

/**
 * Moves '/media' and '/' to '/media/', where the router and the service worker's scope are. The server cannot: to it,
 * '/' may be what a proxy left of '/media/'.
 */
export function enterBasePath(): void {
  const { pathname, search, hash } = location
  if (pathname.startsWith(`${BASE_PATH}/`)) return
  location.replace(BASE_PATH + (pathname === BASE_PATH ? '/' : pathname) + search + hash)
}
