import { createHash, timingSafeEqual } from 'node:crypto'
import type { Database } from '../db/database.ts'
import type { User } from '../db/models.ts'
import { keptSecret } from '../db/secrets.ts'
import { VelourError } from '../errors.ts'
import type { Client } from './authenticate.ts'
import { type Credentials, type SignedIn, startSignIn } from './sign-ins.ts'
import { insertUser, prepareUser } from './users.ts'

const CODE_BYTES = 12

export async function needsSetUp(db: Database): Promise<boolean> {
  return (await db.read.user.findFirst({ select: { id: true } })) === null
}

/** The code in the set-up link, or null once the server has its first admin. Only the terminal shows it. */
export async function setUpCode(db: Database): Promise<string | null> {
  if (!(await needsSetUp(db))) return null
  const secret = await keptSecret(db, 'set-up')
  return secret.subarray(0, CODE_BYTES).toString('hex')
}

export async function setUp(db: Database, client: Client, input: Credentials & { code: string }): Promise<SignedIn> {
  const code = await setUpCode(db)
  if (code === null) throw alreadySetUp()
  if (!timingSafeEqual(digest(code), digest(input.code.trim()))) {
    throw new VelourError('FORBIDDEN', 'The set-up code is wrong. Open the link that Velour printed in its terminal.')
  }
  return startSignIn(db, client, await createFirstAdmin(db, input))
}

export async function createFirstAdmin(db: Database, { email, password }: Credentials): Promise<User> {
  const row = await prepareUser({ email, password, role: 'ADMIN' })
  return db.write(async (tx) => {
    if ((await tx.user.count()) > 0) throw alreadySetUp()
    return insertUser(tx, row)
  })
}

function alreadySetUp(): VelourError {
  return new VelourError('CONFLICT', 'This server already has its admin. Sign in instead.')
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
