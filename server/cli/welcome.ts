import { isIPv6 } from 'node:net'
import { renderUnicodeCompact } from 'uqr'
import { ALL_INTERFACES } from '../config.ts'

interface Listening {
  host: string
  port: number
  dataFolder: string
  setUpCode: string | null
}

type Interfaces = Record<string, { address: string; family: string; internal: boolean }[] | undefined>

/** Bridges of containers and virtual machines, which a phone cannot reach. */
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vboxnet|podman|cni|lx[cd]br)/i
const HOME_NETWORK = /^(192\.168\.|10\.|172\.(1[6-9]|2\d|3[01])\.)/
const LOOPBACK = /^(localhost$|127\.|::1$)/
const LABEL_WIDTH = 10

/** What the terminal shows once the server listens. */
export function welcome({ host, port, dataFolder, setUpCode }: Listening, interfaces: Interfaces): string {
  const hosts = reachableHosts(host, interfaces)
  const local = hosts.local.map((name) => origin(name, port))
  const network = hosts.network.map((name) => origin(name, port))
  const entrance = (network[0] ?? local[0] ?? '') + (setUpCode ? `/set-up#${setUpCode}` : '')

  const lines = [
    'Velour is ready.',
    '',
    ...local.map((url) => row('Local', url)),
    ...network.map((url) => row('Network', url)),
    row('Data', dataFolder),
    '',
  ]
  if (network.length > 0) lines.push('Scan this with a phone on the same network:', '', qrCode(entrance), '')
  if (setUpCode) {
    const links = [...local, ...network.slice(0, 1)].map((url) => `  ${url}/set-up#${setUpCode}`)
    lines.push('To create the first admin, open this link. It works once.', '', ...links, '')
  }
  return ['', ...lines].join('\n')
}

function reachableHosts(host: string, interfaces: Interfaces): { local: string[]; network: string[] } {
  if (host === ALL_INTERFACES || host === '::') return { local: ['localhost'], network: lanAddresses(interfaces) }
  return LOOPBACK.test(host) ? { local: [host], network: [] } : { local: [], network: [host] }
}

/** The likeliest to reach a phone comes first. */
function lanAddresses(interfaces: Interfaces): string[] {
  const addresses = Object.entries(interfaces)
    .filter(([name]) => !VIRTUAL_INTERFACE.test(name))
    .flatMap(([, entries]) => entries ?? [])
    .filter((entry) => entry.family === 'IPv4' && !entry.internal && !entry.address.startsWith('169.254.'))
    .map((entry) => entry.address)
  return [...new Set([...addresses.filter((address) => HOME_NETWORK.test(address)), ...addresses])]
}

function origin(host: string, port: number): string {
  return isIPv6(host) ? `http://[${host}]:${port}` : `http://${host}:${port}`
}

function row(label: string, value: string): string {
  return `  ${`${label}:`.padEnd(LABEL_WIDTH)}${value}`
}

function qrCode(url: string): string {
  return renderUnicodeCompact(url, { border: 2 }).replace(/^/gm, '  ')
}
