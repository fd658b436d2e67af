import { hash, verify } from '@node-rs/argon2'
import { VelourError } from '../errors.ts'

const SHORTEST = 8
const LONGEST = 1024

/** Hashes with argon2id, the library's default. */
export async function hashPassword(password: string): Promise<string> {
  if (password.length < SHORTEST || password.length > LONGEST) {
    throw new VelourError('BAD_INPUT', `A password needs between ${SHORTEST} and ${LONGEST} characters.`)
  }
  return hash(composed(password))
}

export async function passwordMatches(passwordHash: string | null, password: string): Promise<boolean> {
  if (password.length > LONGEST) return false
  if (passwordHash !== null) return verify(passwordHash, composed(password))

  // Take as long as for a real account, so that timing does not tell which accounts exist.
  await hash(password)
  return false
}

/** Keyboards differ in how they encode accents. */
function composed(password: string): string {
  return password.normalize('NFC')
}
