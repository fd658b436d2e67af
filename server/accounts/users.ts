import { z } from 'zod'
import type { Database, Transaction } from '../db/database.ts'
import { newId } from '../db/ids.ts'
import type { Role, User } from '../db/models.ts'
import { VelourError } from '../errors.ts'
import { hashPassword } from './passwords.ts'
import { requireAdmin, type Viewer } from './viewer.ts'

// The browser's own rule, which allows addresses such as me@nas.
const emailSchema = z.email({ pattern: z.regexes.html5Email }).max(254)

export interface NewUser {
  email: string
  password: string
  role?: Role | null
}

type UserRow = Pick<User, 'id' | 'email' | 'role' | 'passwordHash'>

export function normalEmail(email: string): string {
  return email.trim().toLowerCase()
}

export async function createUser(db: Database, viewer: Viewer, input: NewUser): Promise<User> {
  requireAdmin(viewer)
  const row = await prepareUser(input)
  return db.write((tx) => insertUser(tx, row))
}

export function listUsers(db: Database, viewer: Viewer): Promise<User[]> {
  requireAdmin(viewer)
  return db.read.user.findMany({ orderBy: { email: 'asc' } })
}

/** Checks and hashes outside the transaction, since hashing is slow on purpose. */
export async function prepareUser(input: NewUser): Promise<UserRow> {
  const email = normalEmail(input.email)
  if (!emailSchema.safeParse(email).success) {
    throw new VelourError('BAD_INPUT', 'That is not an email address. It should look like name@example.com.')
  }
  return { id: newId('User'), email, role: input.role ?? 'MEMBER', passwordHash: await hashPassword(input.password) }
}

export async function insertUser(tx: Transaction, row: UserRow): Promise<User> {
  const taken = await tx.user.count({ where: { email: row.email } })
  if (taken > 0) throw new VelourError('CONFLICT', `There is already a user with the email ${row.email}.`)
  return tx.user.create({ data: row })
}
