// The one answer to "what may this viewer see". Every list, count, search and byte route adds one of these conditions.
import type { Prisma } from '../db/models.ts'
import { isAdmin, type Viewer } from './viewer.ts'

export function visibleSources(viewer: Viewer): Prisma.SourceWhereInput {
  return isAdmin(viewer) ? {} : { enabled: true, private: false }
}

/** A disabled source hides its media from everyone, although admins still see the source itself. */
function sourcesWithVisibleMedia(viewer: Viewer): Prisma.SourceWhereInput {
  return { ...visibleSources(viewer), enabled: true }
}

export function visibleWorks(viewer: Viewer): Prisma.WorkWhereInput {
  return { sources: { some: { source: sourcesWithVisibleMedia(viewer) } } }
}

export function visibleFiles(viewer: Viewer): Prisma.MediaFileWhereInput {
  return { source: sourcesWithVisibleMedia(viewer) }
}
