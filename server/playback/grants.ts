// A grant is the signed part of a stream URL. It says enough to rebuild the stream, and names no path.
import { createHmac, timingSafeEqual } from 'node:crypto'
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
  /** Milliseconds since 1970. */
  expiresAt: z.number(),
})

export type Grant = z.infer<typeof grantSchema>

export function signGrant(key: Buffer, grant: Grant): string {
  const payload = Buffer.from(JSON.stringify(grant)).toString('base64url')
  return `${payload}.${signatureOf(key, payload)}`
}

export function readGrant(key: Buffer, signed: string, now: number): Grant {
  const [payload = ''] = signed.split('.')
  const given = Buffer.from(signed)
  const expected = Buffer.from(`${payload}.${signatureOf(key, payload)}`)
  const genuine = given.length === expected.length && timingSafeEqual(given, expected)
  const grant = genuine ? grantSchema.safeParse(JSON.parse(Buffer.from(payload, 'base64url').toString())).data : null
  if (!grant) throw new VelourError('FORBIDDEN', 'This stream address is not valid.')
  if (grant.expiresAt <= now) throw new VelourError('FORBIDDEN', 'This stream address has expired. Press play again.')
  return grant
}

function signatureOf(key: Buffer, payload: string): string {
  return createHmac('sha256', key).update(payload).digest('base64url')
}
