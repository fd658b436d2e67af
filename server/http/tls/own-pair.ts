// Reads the certificate and key that --tls-cert and --tls-key name.
import { createPrivateKey, X509Certificate } from 'node:crypto'
import fs from 'node:fs/promises'
import { createSecureContext } from 'node:tls'
import { messageOf, systemCodeOf, VelourError } from '../../errors.ts'
import { daysLeft, hasBegun, type Pair } from './pair.ts'

const LARGEST_FILE_BYTES = 1024 * 1024

export async function loadOwnPair(files: { certFile: string; keyFile: string }, now: Date): Promise<Pair> {
  const { certFile, keyFile } = files
  const pair = { cert: await readPem('certificate', certFile), key: await readPem('key', keyFile) }
  const certificate = orRefuse(
    () => new X509Certificate(pair.cert),
    `${certFile} holds no certificate. Give --tls-cert a PEM file, such as fullchain.pem.`,
  )
  if (pair.key.includes('ENCRYPTED')) throw refusal(`The key ${keyFile} has a passphrase. Give a copy without one.`)
  const key = orRefuse(
    () => createPrivateKey(pair.key),
    `${keyFile} holds no private key. Give --tls-key a PEM file, such as privkey.pem.`,
  )

  const subject = `The certificate ${certFile}`
  if (!certificate.checkPrivateKey(key)) throw refusal(`${subject} does not match the key ${keyFile}.`)
  if (daysLeft(certificate, now) < 0) throw refusal(`${subject} expired on ${dayOf(certificate.validTo)}. Renew it.`)
  if (!hasBegun(certificate, now)) {
    throw refusal(`${subject} is not valid until ${dayOf(certificate.validFrom)}. Check this machine's clock.`)
  }
  try {
    createSecureContext(pair)
  } catch (error) {
    throw refusal(`${subject} cannot be used: ${messageOf(error)}.`)
  }
  return pair
}

/** The names at which a browser accepts it, leaving out wildcards. */
export function hostNamesOf({ cert }: Pair): string[] {
  const entries = new X509Certificate(cert).subjectAltName?.split(', ') ?? []
  return entries.flatMap((entry) => /^DNS:([\w.-]+)$/.exec(entry)?.[1] ?? [])
}

async function readPem(what: string, file: string): Promise<string> {
  let bytes: Buffer | undefined
  try {
    const stats = await fs.stat(file)
    if (stats.isFile() && stats.size <= LARGEST_FILE_BYTES) bytes = await fs.readFile(file)
  } catch (error) {
    const code = systemCodeOf(error)
    if (code === 'ENOENT') throw refusal(`The ${what} ${file} does not exist.`)
    throw refusal(`Cannot read the ${what} ${file}: ${code === 'EACCES' ? 'permission is denied' : messageOf(error)}.`)
  }
  if (bytes === undefined) throw refusal(`The ${what} ${file} is not a file of at most 1 MB.`)
  // Windows PowerShell saves text as UTF-16.
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes)
}

function orRefuse<Parsed>(parse: () => Parsed, message: string): Parsed {
  try {
    return parse()
  } catch {
    throw refusal(message)
  }
}

function dayOf(time: string): string {
  return new Date(time).toISOString().slice(0, 10)
}

function refusal(message: string): VelourError {
  return new VelourError('CANNOT_START', message)
}
