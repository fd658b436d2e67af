// Triggers keep the library's revision, so no writer can forget to, whichever process or node it is in.
import type { Database } from './database.ts'

/** Each part can only be compared for equality, and never returns to a value that it had. */
export interface Revision {
  /** Changes with all that works are listed, filtered or found by, and with who may see them. */
  works: string
  /** Changes when anyone begins, finishes or unmarks a work, and not as it plays. */
  history: string
}

export async function readRevision({ read }: Database): Promise<Revision> {
  const [revision] = await read.$queryRaw<Revision[]>`
    SELECT CAST("works" AS TEXT) AS "works", CAST("history" AS TEXT) AS "history" FROM "LibraryRevision"`
  if (revision === undefined) throw new Error('The table LibraryRevision has lost its row.')
  return revision
}
