import { z } from 'zod'
import type { Database, Transaction } from '../db/database.ts'
import { newId } from '../db/ids.ts'
import type { Group } from '../db/models.ts'
import { notFound, VelourError } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import { checkInput, withoutNulls } from '../input.ts'
import { recheckUsers } from './sign-ins.ts'
import { isAdmin, requireAdmin, type Viewer } from './viewer.ts'

const groupShape = z.object({
  name: z.string().trim().normalize().min(1).max(100),
  userIds: z.array(z.string()).max(400).optional(),
})

/** Admins get every group, and members their own. */
export function listGroups(db: Database, viewer: Viewer): Promise<Group[]> {
  const where = isAdmin(viewer) ? {} : { members: { some: { userId: viewer.userId } } }
  return db.read.group.findMany({ where, orderBy: { name: 'asc' } })
}

export function createGroup(db: Database, viewer: Viewer, input: object): Promise<Group> {
  requireAdmin(viewer)
  const { name, userIds = [] } = checkInput(groupShape, withoutNulls(input))
  const id = newId('Group')
  return db.write(async (tx) => {
    await refuseTakenName(tx, id, name)
    const group = await tx.group.create({ data: { id, name } })
    await setMembers(tx, id, userIds)
    return group
  })
}

export async function updateGroup(
  foundations: Foundations,
  viewer: Viewer,
  { id, ...input }: { id: string },
): Promise<Group> {
  requireAdmin(viewer)
  const { name, userIds } = checkInput(groupShape.partial(), withoutNulls(input))
  const [group, leavers] = await foundations.db.write(async (tx) => {
    if ((await tx.group.count({ where: { id } })) === 0) throw notFound('group')
    if (name !== undefined) await refuseTakenName(tx, id, name)
    const left = userIds === undefined ? [] : await setMembers(tx, id, userIds)
    return [await tx.group.update({ where: { id }, data: { name } }), left] as const
  })
  for (const userId of leavers) await recheckUsers(foundations, { id: userId })
  return group
}

export async function removeGroup(foundations: Foundations, viewer: Viewer, id: string): Promise<void> {
  const emptied = { id, userIds: [] }
  await updateGroup(foundations, viewer, emptied)
  await foundations.db.write((tx) => tx.group.deleteMany({ where: { id } }))
}

async function refuseTakenName(tx: Transaction, id: string, name: string): Promise<void> {
  const taken = await tx.group.count({ where: { name, id: { not: id } } })
  if (taken > 0) throw new VelourError('CONFLICT', `There is already a group called "${name}".`)
}

/** Returns the users who are no longer members. */
async function setMembers(tx: Transaction, groupId: string, userIds: string[]): Promise<string[]> {
  const ids = [...new Set(userIds)]
  if ((await tx.user.count({ where: { id: { in: ids } } })) < ids.length) throw notFound('user')
  const before = await tx.membership.findMany({ where: { groupId } })
  await tx.membership.deleteMany({ where: { groupId } })
  await tx.membership.createMany({ data: ids.map((userId) => ({ groupId, userId })) })
  return before.map((member) => member.userId).filter((userId) => !ids.includes(userId))
}
