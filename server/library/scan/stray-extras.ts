// The name of an extra seldom says whether its owner is a film or a series, or from which year. So it may be filed
// under an owner that has nothing else, while the true one lies beside it.
import type { Transaction } from '../../db/database.ts'
import type { MediaFile, Prisma, WorkKey } from '../../db/models.ts'
import { mergeInto } from '../works/merge.ts'
import { folderOf } from './file-types.ts'
import type { Placement } from './placement.ts'
import { filesBelow } from './scope.ts'

const OWNER_KEY = /^(?:movie|series):/
const ONLY_EXTRAS = { files: { none: {} }, children: { every: { kind: 'EXTRA' } } } satisfies Prisma.WorkWhereInput

/** Call it for extras and for their possible owners alike, since either may be found first. */
export async function adoptStrayExtras(tx: Transaction, placements: Placement[]): Promise<void> {
  const keys = new Set(placements.flatMap(({ levels }) => keysOfBothKinds(levels[0]?.key ?? '')))
  if (keys.size === 0 || !(await tx.work.findFirst({ where: { kind: 'EXTRA' }, select: { id: true } }))) return
  for (const stray of await tx.workKey.findMany({ where: { key: { in: [...keys] }, work: ONLY_EXTRAS } })) {
    const extras = await tx.work.findMany({ where: { parentId: stray.workId }, select: { files: true } })
    const extra = extras.flatMap((work) => work.files).find((file) => !file.missing)
    const ownerId = extra && (await ownerNear(tx, extra, stray))
    if (ownerId === undefined) continue
    // A film that really has this name must not be filed under the series.
    await tx.workKey.deleteMany({ where: { workId: stray.workId } })
    await mergeInto(tx, ownerId, stray.workId)
  }
}

function keysOfBothKinds(key: string): string[] {
  return OWNER_KEY.test(key) ? ['movie:', 'series:'].map((kind) => key.replace(OWNER_KEY, kind)) : []
}

/** The one namesake with a file nearest to the extra, which may lie as deep as `Extras/Interviews/`. */
async function ownerNear(tx: Transaction, extra: MediaFile, stray: WorkKey): Promise<string | undefined> {
  const namesakes = await tx.workKey.findMany({ where: { key: { in: keysOfBothKinds(stray.key) } } })
  const fitting = namesakes.filter(({ year }) => stray.year === 0 || year === 0 || year === stray.year)
  const id = { in: fitting.map((key) => key.workId) }
  for (const folder of [extra.folder, folderOf(extra.folder), folderOf(folderOf(extra.folder))]) {
    const near = { files: { some: { sourceId: extra.sourceId, missing: false, ...filesBelow(folder) } } }
    const asSeries = { children: { some: { children: { some: near } } } }
    const owners = await tx.work.findMany({ where: { id, OR: [near, asSeries] }, select: { id: true } })
    if (owners.length > 0) return owners.length === 1 ? owners[0]?.id : undefined
  }
  return undefined
}
