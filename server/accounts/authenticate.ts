import type { Database } from '../db/database.ts'
import type { Prisma } from '../db/models.ts'
import { hashToken, unexpired } from './tokens.ts'
import { type Scope, SCOPES, type Viewer } from './viewer.ts'

/** Who is at the other end of a request, as far as the network tells. */
export interface Client {
  address: string
  userAgent: string | null
}

/** A sign-in's last use is stored this seldom, so that reading does not turn into writing. */
const LAST_USE_PRECISION_MS = 10 * 60_000

const WITH_RIGHTS = {
  user: { select: { role: true, maxAge: true, allowUnrated: true } },
  guestPass: { select: { id: true, workId: true } },
} satisfies Prisma.SignInInclude

type SignInWithRights = Prisma.SignInGetPayload<{ include: typeof WITH_RIGHTS }>

export async function viewerOfToken(
  db: Database,
  token: string | undefined,
  { address }: Client,
): Promise<Viewer | null> {
  const signIn = token ? await findSignIn(db, { tokenHash: hashToken(token) }, address) : null
  if (signIn === null) return null
  if (Date.now() - signIn.lastUsedAt.getTime() > LAST_USE_PRECISION_MS) {
    const use = { where: { id: signIn.id }, data: { lastUsedAt: new Date(), address } }
    // The request neither waits for this nor fails with it.
    db.write((tx) => tx.signIn.updateMany(use)).catch(() => undefined)
  }
  return viewerOf(signIn)
}

/** For what was granted earlier, such as a stream URL, and must end with its sign-in. */
export async function viewerOfSignIn(db: Database, signInId: string, address: string): Promise<Viewer | null> {
  const signIn = await findSignIn(db, { id: signInId }, address)
  return signIn && viewerOf(signIn)
}

async function findSignIn(
  db: Database,
  which: Prisma.SignInWhereInput,
  address: string,
): Promise<SignInWithRights | null> {
  const where = { ...which, ...unexpired(), user: { disabled: false } }
  const signIn = await db.read.signIn.findFirst({ where, include: WITH_RIGHTS })
  return signIn !== null && (signIn.boundAddress ?? address) === address ? signIn : null
}

function viewerOf(signIn: SignInWithRights): Viewer {
  const { id: signInId, userId, kind, expiresAt, user, guestPass } = signIn
  return {
    userId: guestPass?.id ?? userId,
    signInId,
    scopes: scopesOf(signIn),
    isDevice: kind === 'DEVICE',
    expiresAt,
    access: { userId, ...user, onlyWorkId: guestPass?.workId ?? null },
  }
}

export function scopesOf({ kind, scopes }: Pick<SignInWithRights, 'kind' | 'scopes'>): Scope[] {
  if (kind === 'DEVICE') return [...SCOPES]
  return kind === 'GUEST' ? ['STREAM'] : SCOPES.filter((scope) => scopes.split(' ').includes(scope))
}
