// A grant is the signed part of a stream URL. It says enough to rebuild the stream, and names no path.
import { createHmac, timingSafeEqual } from 'node:crypto'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { z } from 'zod'
import { VelourError } from '../errors.ts'

const grantSchema = z.object({
  playbackId: z.string(),
  signInId: z.string(),
  fileId: z.string(),
  /** Changes with the file's bytes. */
  stamp: z.string(),
  /** The names of the HLS renditions on offer. With none, the grant is for the file itself. */
  renditions: z.array(z.string()),
  /** The stream index of the sound to start with. */
  audioIndex: z.number().nullable(),
  /** The id of the subtitle that is burnt in. */
  burnSubtitle: z.string().nullable(),
  /** Whether hardware may encode, which changes the form of the segments. */
  hardware: z.boolean(),
  /** Milliseconds since 1970. */
  expiresAt: z.number(),
})

export type Grant = z.infer<typeof grantSchema>

/** Only the values are written, in this order, and they are deflated, since the names of renditions are much alike. */
const FIELDS = grantSchema.keyof().options
const SIGNATURE_BYTES = 16

export function signGrant(key: Buffer, grant: Grant): string {
  const payload = deflateRawSync(JSON.stringify(FIELDS.map((field) => grant[field]))).toString('base64url')
  return `${payload}.${signatureOf(key, payload)}`
}

export function readGrant(key: Buffer, signed: string, now: number): Grant {
  const [payload = ''] = signed.split('.')
  const given = Buffer.from(signed)
  const expected = Buffer.from(`${payload}.${signatureOf(key, payload)}`)
  const genuine = given.length === expected.length && timingSafeEqual(given, expected)
  const grant = genuine ? unpack(payload) : null
  if (!grant) throw new VelourError('FORBIDDEN', 'This stream address is not valid.')
  if (grant.expiresAt <= now) throw new VelourError('FORBIDDEN', 'This stream address has expired. Press play again.')
  return grant
}

function unpack(payload: string): Grant | undefined {
  const values = JSON.parse(inflateRawSync(Buffer.from(payload, 'base64url')).toString()) as unknown[]
  return grantSchema.safeParse(Object.fromEntries(FIELDS.map((field, n) => [field, values[n]]))).data
}

function signatureOf(key: Buffer, payload: string): string {
  return createHmac('sha256', key).update(payload).digest().subarray(0, SIGNATURE_BYTES).toString('base64url')
}
