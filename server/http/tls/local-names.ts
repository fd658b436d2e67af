// Which names the local authority may vouch for. None of them can belong to a site on the internet.
import { isIP } from 'node:net'
import { withinRanges } from '../address-ranges.ts'

/** A bare host name is left out: allowing a machine called "media" would allow every site under .media. */
export const LOCAL_DOMAINS = ['localhost', 'local', 'lan', 'internal', 'home.arpa']
export const PRIVATE_RANGES = [
  '127.0.0.0/8',
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '169.254.0.0/16',
  // Shared address space, which Tailscale uses.
  '100.64.0.0/10',
  '::1/128',
  'fc00::/7',
]

const HOST_NAME = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.[a-z\d]([a-z\d-]{0,61}[a-z\d])?)*$/

export interface Machine {
  hostname: string
  addresses: string[]
}

export function isLocalName(name: string): boolean {
  // An IPv4 address in IPv6 dress, or one with a zone, is outside the constraints as a certificate would hold it.
  if (isIP(name) !== 0) return !/^[0:]*:ffff:|:.*\.|%/.test(name) && withinRanges(PRIVATE_RANGES)(name)
  return HOST_NAME.test(name) && LOCAL_DOMAINS.some((domain) => name === domain || name.endsWith(`.${domain}`))
}

/** One name outside the constraints would spoil the whole certificate, so those are dropped. */
export function namesOf({ hostname, addresses }: Machine): string[] {
  const [label] = hostname.toLowerCase().split('.')
  const hostNames = [hostname.toLowerCase(), ...LOCAL_DOMAINS.map((domain) => `${label}.${domain}`)]
  return [...new Set(['localhost', '127.0.0.1', '::1', ...hostNames, ...addresses])].filter(isLocalName)
}
