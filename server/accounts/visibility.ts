// The one answer to "what may this viewer see". Every list, count, search and byte route adds one of these conditions.
// Lists apply the same rules to whole cohorts, in library/works/reach.ts, and a property test holds the two together.
import type { AccessLevel, Prisma } from '../db/models.ts'
import { unindexed } from '../db/unindexed.ts'
import type { Access, Viewer } from './viewer.ts'

type WorkCondition = Prisma.WorkWhereInput

/** Grants to the user or to one of their groups, at any level or at one of those given. */
export function grantsOf({ userId }: Access, levels?: AccessLevel[]): { some: Prisma.AccessGrantWhereInput } {
  return { some: { level: levels && { in: levels }, OR: [{ userId }, { group: { members: { some: { userId } } } }] } }
}

/** A work's tree is three deep at most. */
export function itOrAnAncestor(condition: WorkCondition): WorkCondition {
  return { OR: [condition, { parent: { OR: [condition, { parent: condition }] } }] }
}

export function visibleSources({ access }: Viewer): Prisma.SourceWhereInput {
  if (access.onlyWorkId !== null) return { id: { in: [] } }
  return access.role === 'ADMIN' ? {} : openSources(access)
}

/** A disabled source hides its media from everyone, although admins still see the source itself. */
export function usableSources({ onlyWorkId }: Access): Prisma.SourceWhereInput {
  // What another server shares is for this server's users, and not for their guests.
  return onlyWorkId === null ? { enabled: true } : { enabled: true, kind: { not: 'PEER' } }
}

export function openSources(access: Access): Prisma.SourceWhereInput {
  if (access.role === 'ADMIN') return usableSources(access)
  return { ...usableSources(access), OR: [{ private: false }, { grants: grantsOf(access) }] }
}

export function visibleWorks({ access }: Viewer): WorkCondition {
  return { AND: [unindexed({ AND: [...ofPass(access), ...ageLimits(access), withinReach(access)] })] }
}

/** The works that a guest would see, if the viewer made a pass for each. */
export function passableWorks({ access }: Viewer): WorkCondition {
  return unindexed({ AND: [...ageLimits(access), withinReach({ ...access, onlyWorkId: '' })] })
}

function withinReach(access: Access): WorkCondition {
  const inOpenSource = { sources: { some: { source: openSources(access) } } }
  if (access.role === 'ADMIN') return inOpenSource

  // The works above a granted one show too, as the way to it. They hold nothing else for this viewer.
  const granted = { grants: grantsOf(access) }
  const leadsToGranted = { children: { some: { OR: [granted, { children: { some: granted } }] } } }
  const byGrant = {
    OR: [itOrAnAncestor(granted), leadsToGranted],
    sources: { some: { source: usableSources(access) } },
  }
  return { OR: [inOpenSource, byGrant] }
}

export function visibleFiles({ access }: Viewer): Prisma.MediaFileWhereInput {
  const inOpenSource = { source: openSources(access) }
  const byGrant = { source: usableSources(access), work: itOrAnAncestor({ grants: grantsOf(access) }) }
  const allowed = access.role === 'ADMIN' ? inOpenSource : { OR: [inOpenSource, byGrant] }
  const limits = [...ofPass(access), ...ageLimits(access)]
  return { AND: [unindexed({ AND: [allowed, ...limits.map((work) => ({ work }))] })] }
}

function ofPass({ onlyWorkId }: Access): WorkCondition[] {
  if (onlyWorkId === null) return []
  return [{ OR: [{ id: onlyWorkId }, { kind: { in: ['PHOTO', 'TRACK'] }, parentId: onlyWorkId }] }]
}

/** For the highest age that a work or one above it asks for. */
export function suitsAge({ role, maxAge, allowUnrated }: Access, age: number | null): boolean {
  if (maxAge === null || role === 'ADMIN') return true
  return age === null ? allowUnrated : age <= maxAge
}

function ageLimits({ role, maxAge, allowUnrated }: Access): WorkCondition[] {
  if (maxAge === null || role === 'ADMIN') return []

  // An episode answers to its series' rating as well as to its own.
  const suitable = { OR: [{ minimumAge: null }, { minimumAge: { lte: maxAge } }] }
  const withParent = (above: WorkCondition): WorkCondition => ({
    AND: [suitable, { OR: [{ parentId: null }, { parent: above }] }],
  })
  const conditions = [withParent(withParent(suitable))]
  if (!allowUnrated) conditions.push(itOrAnAncestor({ minimumAge: { not: null } }))
  return conditions
}
