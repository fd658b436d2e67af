// What the server and `velour login` must agree on.
import { createPublicKey, type KeyObject, verify } from 'node:crypto'
import { VelourError } from '../../errors.ts'

/** 32 bytes, in either kind of base64. */
const RAW_KEY = /^[\w+/-]{43}=?$/
const LONGEST_ADDRESS = 500

/** The signer names the address that it called, so a server that relays a challenge gets a signature for itself. */
export function signedText(serverAddress: string, challenge: string): Buffer {
  return Buffer.from(`velour-sign-in-v1\n${serverAddress}\n${challenge}`)
}

/** The origin and any sub-path, with no slash at the end. */
export function checkServerAddress(typed: string): string {
  const url = typed.length <= LONGEST_ADDRESS && URL.canParse(typed) ? new URL(typed) : null
  if (url === null || !['http:', 'https:'].includes(url.protocol)) {
    throw new VelourError('BAD_INPUT', "A server's address looks like https://media.example.com.")
  }
  return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/graphql$/, '')
}

export function publicKeyText(key: KeyObject): string {
  return key.export({ format: 'jwk' }).x ?? ''
}

/** Takes base64 or PEM, and gives the one form in which keys are stored. */
export function checkPublicKey(typed: string): string {
  const text = typed.trim()
  if (text.includes('PRIVATE KEY')) {
    throw new VelourError('BAD_INPUT', 'That is a private key, which must stay on its device. Give the public key.')
  }
  if (RAW_KEY.test(text)) return Buffer.from(text, 'base64').toString('base64url')
  const key = pemKey(text)
  if (key?.asymmetricKeyType === 'ed25519') return publicKeyText(key)
  throw new VelourError('BAD_INPUT', 'That is not an Ed25519 public key. Give the line that "velour keygen" printed.')
}

export function signatureMatches(publicKey: string, text: Buffer, signature: string): boolean {
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x: publicKey } })
  return verify(null, text, key, Buffer.from(signature, 'base64'))
}

function pemKey(text: string): KeyObject | null {
  // A one-line field drops the line breaks that a PEM reader needs.
  const body = /^-----BEGIN PUBLIC KEY-----([^-]+)-----END PUBLIC KEY-----$/.exec(text)?.[1] ?? ''
  try {
    return createPublicKey({ key: Buffer.from(body, 'base64'), format: 'der', type: 'spki' })
  } catch {
    return null
  }
}
