import type { Database } from '../../server/db/database.ts'
import { newId } from '../../server/db/ids.ts'

/** Films without files, straight into the database, for lists too long to scan. */
export async function insertFilms(db: Database, sourceId: string, titles: string[], more: object = {}) {
  const data = titles.map((title) => {
    const sortKey = title.toLowerCase()
    return { id: newId('Work'), kind: 'MOVIE', category: 'MOVIES', title, sortKey, position: sortKey, ...more } as const
  })
  await db.write(async (tx) => {
    await tx.work.createMany({ data })
    await tx.workSource.createMany({ data: data.map(({ id }) => ({ workId: id, sourceId })) })
  })
}
