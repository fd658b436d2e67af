import { requireAdmin, type Viewer } from '../../accounts/viewer.ts'
import { visibleSources } from '../../accounts/visibility.ts'
import type { Database } from '../../db/database.ts'
import type { MediaFile, Source } from '../../db/models.ts'
import { ID_KEY, type Page, type PageRequest, readPage } from '../../db/paging.ts'
import { notFound } from '../../errors.ts'

export const UNREADABLE_FILE = { missing: false, problem: { not: null } } as const

export function listSources(db: Database, viewer: Viewer): Promise<Source[]> {
  return db.read.source.findMany({ where: visibleSources(viewer), orderBy: { id: 'asc' } })
}

export function findSource(db: Database, viewer: Viewer, id: string): Promise<Source | null> {
  return db.read.source.findFirst({ where: { id, ...visibleSources(viewer) } })
}

export async function requireSource(db: Database, viewer: Viewer, id: string): Promise<Source> {
  const source = await findSource(db, viewer, id)
  if (source === null) throw notFound('source')
  return source
}

export function listUnreadableFiles(
  db: Database,
  viewer: Viewer,
  { sourceId, ...request }: PageRequest & { sourceId?: string | null },
): Promise<Page<MediaFile>> {
  requireAdmin(viewer)
  const where = { ...UNREADABLE_FILE, sourceId: sourceId ?? undefined }
  return readPage<MediaFile, [string]>(request, {
    ...ID_KEY,
    find: (after, take) =>
      db.read.mediaFile.findMany({ where: { ...where, id: { gt: after?.[0] } }, orderBy: { id: 'asc' }, take }),
    count: () => db.read.mediaFile.count({ where }),
  })
}
