import { serverUrl } from '../../base-url.ts'

const FAILURE_PARAMETER = 'sign-in-failure'
const GENERAL_FAILURE = "Signing in with your provider did not work. The server's log says why."
const FAILURES = new Map([
  ['not-configured', 'This server has no sign-in provider.'],
  ['unavailable', 'The sign-in provider cannot be reached. Try again later.'],
  ['expired', 'That sign-in took too long, or began in another browser. Try again.'],
  ['denied', 'The sign-in was cancelled, or your provider refused it.'],
  ['no-email', 'Your provider did not give a usable email address.'],
  ['unverified', 'Your provider has not verified your email address.'],
  ['no-account', 'You have no account on this server. Ask an admin for one.'],
  ['email-taken', 'Another account here already uses your email address. Ask an admin.'],
  ['disabled', 'This account is disabled. Ask an admin to enable it.'],
])

/** Leaves for the provider, which sends the browser back to this page. */
export function startOidc(): void {
  const search = new URLSearchParams({ returnTo: location.pathname + location.search })
  location.assign(serverUrl(`oidc/start?${search.toString()}`))
}

/** Why the provider's sign-in came back empty-handed. It leaves the address, so that a reload does not repeat it. */
export function takeOidcFailure(): string | undefined {
  const url = new URL(location.href)
  const reason = url.searchParams.get(FAILURE_PARAMETER)
  if (reason === null) return undefined
  url.searchParams.delete(FAILURE_PARAMETER)
  history.replaceState(history.state, '', url)
  return FAILURES.get(reason) ?? GENERAL_FAILURE
}
