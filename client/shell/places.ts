import { ADMIN_PATHS } from './admin-paths.ts'

const LIST_PATH = /^\/(lists|my-list|history)\b/

/** The place in the main navigation that a page belongs to. */
export function placeOf(path: string): string {
  if (path === '/upload' || path.startsWith('/work/')) return '/library'
  if (LIST_PATH.test(path)) return '/lists'
  if (path === '/install' || path.startsWith('/account/')) return '/account'
  return ADMIN_PATHS.some((adminPath) => adminPath === path) ? '/manage' : path
}
