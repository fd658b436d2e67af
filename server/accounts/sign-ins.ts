import { z } from 'zod'
import type { Database } from '../db/database.ts'
import { newId } from '../db/ids.ts'
import type { Prisma, SignIn, User } from '../db/models.ts'
import { notFound, VelourError } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import { checkInput, withoutNulls } from '../input.ts'
import type { Client } from './authenticate.ts'
import { deviceName } from './device-name.ts'
import { normalEmail } from './emails.ts'
import { passwordMatches } from './passwords.ts'
import { hoursFromNow, newToken, unexpired } from './tokens.ts'
import { isAdmin, requireAdmin, type Viewer } from './viewer.ts'

const LONGEST_DAYS = 365

const deviceShape = z.object({
  deviceName: z.string().trim().min(1).max(100).optional(),
  days: z.int().min(1).max(LONGEST_DAYS).default(LONGEST_DAYS),
  bindToAddress: z.boolean().default(false),
})

export interface Credentials {
  email: string
  password: string
}

export interface DeviceOptions {
  deviceName?: string | null
  days?: number | null
  bindToAddress?: boolean | null
}

export interface SignedIn {
  token: string
  expiresAt: Date
  user: User
}

export async function signIn(
  db: Database,
  client: Client,
  { email, password, ...options }: Credentials & DeviceOptions,
): Promise<SignedIn> {
  const user = await db.read.user.findUnique({ where: { email: normalEmail(email) } })
  const matches = await passwordMatches(user?.passwordHash ?? null, password)
  if (user === null || !matches) throw new VelourError('WRONG_CREDENTIALS', 'The email or the password is wrong.')
  return startSignIn(db, client, user, options)
}

/** The last step of every way of signing in, once the user has proved who they are. */
export async function startSignIn(
  db: Database,
  client: Client,
  user: User,
  options: DeviceOptions = {},
): Promise<SignedIn> {
  if (user.disabled) throw new VelourError('FORBIDDEN', 'This account is disabled. Ask an admin to enable it.')
  const { deviceName: name, days, bindToAddress } = checkInput(deviceShape, withoutNulls(options))
  const { token, tokenHash } = newToken()
  const expiresAt = hoursFromNow(days * 24)
  const { address, userAgent } = client
  await db.write(async (tx) => {
    await tx.signIn.deleteMany({ where: { userId: user.id, expiresAt: { lt: new Date() } } })
    const place = { address, boundAddress: bindToAddress ? address : null }
    const device = { kind: 'DEVICE' as const, name: name ?? deviceName(userAgent), ...place }
    await tx.signIn.create({ data: { id: newId('SignIn'), userId: user.id, tokenHash, expiresAt, ...device } })
  })
  return { token, expiresAt, user }
}

/** A user's devices and API keys, the last used first. Only admins may ask for another user's. */
export function listSignIns(db: Database, viewer: Viewer, userId: string): Promise<SignIn[]> {
  if (userId !== viewer.userId) requireAdmin(viewer)
  const where = { userId, kind: { not: 'GUEST' as const }, ...unexpired() }
  return db.read.signIn.findMany({ where, orderBy: { lastUsedAt: 'desc' } })
}

export async function revokeSignIn(foundations: Foundations, viewer: Viewer, id: string): Promise<void> {
  const ended = await endSignIns(foundations, isAdmin(viewer) ? { id } : { id, userId: viewer.userId })
  if (ended === 0) throw notFound('sign-in')
}

export async function signOut(foundations: Foundations, viewer: Viewer): Promise<void> {
  await endSignIns(foundations, { id: viewer.signInId })
}

/** Deletes sign-ins, and closes whatever was opened with them. Returns how many there were. */
export async function endSignIns({ db, events }: Foundations, where: Prisma.SignInWhereInput): Promise<number> {
  const ended = await db.write(async (tx) => {
    const found = await tx.signIn.findMany({ where, select: { id: true } })
    await tx.signIn.deleteMany({ where })
    return found
  })
  for (const { id } of ended) events.emit('accessChanged', id)
  return ended.length
}

/** Closes what these users have open, since it was allowed under rights that they may no longer have. */
export async function recheckUsers({ db, events }: Foundations, users: Prisma.UserWhereInput): Promise<void> {
  const signIns = await db.read.signIn.findMany({ where: { user: users }, select: { id: true } })
  for (const { id } of signIns) events.emit('accessChanged', id)
}
