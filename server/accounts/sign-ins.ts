import { createHash, randomBytes } from 'node:crypto'
import type { Database } from '../db/database.ts'
import { newId } from '../db/ids.ts'
import type { Prisma, User } from '../db/models.ts'
import { VelourError } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import { passwordMatches } from './passwords.ts'
import { normalEmail } from './users.ts'
import type { Viewer } from './viewer.ts'

const SIGN_IN_LIFETIME_MS = 365 * 24 * 60 * 60_000

export interface Credentials {
  email: string
  password: string
}

export interface SignedIn {
  token: string
  expiresAt: Date
  user: User
}

export async function signIn(db: Database, { email, password }: Credentials): Promise<SignedIn> {
  const user = await db.read.user.findUnique({ where: { email: normalEmail(email) } })
  const matches = await passwordMatches(user?.passwordHash ?? null, password)
  if (user === null || !matches) throw new VelourError('WRONG_CREDENTIALS', 'The email or the password is wrong.')
  return startSignIn(db, user)
}

export async function startSignIn(db: Database, user: User): Promise<SignedIn> {
  const token = randomBytes(32).toString('base64url')
  const expiresAt = new Date(Date.now() + SIGN_IN_LIFETIME_MS)
  const data = { id: newId('SignIn'), userId: user.id, tokenHash: hashOf(token), expiresAt }
  await db.write((tx) => tx.signIn.create({ data }))
  return { token, expiresAt, user }
}

export async function signOut({ db, events }: Foundations, viewer: Viewer): Promise<void> {
  await db.write((tx) => tx.signIn.deleteMany({ where: { id: viewer.signInId } }))
  events.emit('signInEnded', viewer.signInId)
}

export async function viewerOfToken(db: Database, token: string | undefined): Promise<Viewer | null> {
  return token ? findViewer(db, { tokenHash: hashOf(token) }) : null
}

/** For what was granted earlier, such as a stream URL or a subscription, and must end with its sign-in. */
export function viewerOfSignIn(db: Database, signInId: string): Promise<Viewer | null> {
  return findViewer(db, { id: signInId })
}

async function findViewer(db: Database, where: Prisma.SignInWhereInput): Promise<Viewer | null> {
  const found = await db.read.signIn.findFirst({
    where: { ...where, expiresAt: { gt: new Date() } },
    select: { id: true, userId: true, user: { select: { role: true } } },
  })
  return found && { userId: found.userId, role: found.user.role, signInId: found.id }
}

function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('base64url')
}
