import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import type pg from 'pg'
import { VelourError } from '../../errors.ts'
import { packagePath } from '../../package-root.ts'
import { withClient } from './client.ts'
import { cannotOpen, placeOf } from './problems.ts'
import { TAKE_WRITE_LOCK } from './settings.ts'

interface Survey {
  encoding: string
  /** Null when the user's search path has none that exists. */
  schema: string | null
  hasVersion: boolean
}

/**
 * Applies the migrations that the database lacks, all or none, and returns the schema that holds the tables.
 * Of several servers that start at once, one migrates, and the others then find nothing left to do.
 */
export function migratePostgresql(url: string, folder: string = packagePath('prisma/migrations')): Promise<string> {
  return withClient(url, async (client) => {
    try {
      await client.query(`BEGIN; ${TAKE_WRITE_LOCK}`)
      const schema = await applyPending(client, folder)
      await client.query('COMMIT')
      return schema
    } catch (error) {
      throw error instanceof VelourError ? error : cannotOpen(client, error)
    }
  })
}

async function applyPending(client: pg.Client, folder: string): Promise<string> {
  const refusal = (problem: string): VelourError =>
    new VelourError('CANNOT_START', `The PostgreSQL database ${placeOf(client)} ${problem}`)
  const { encoding, schema, hasVersion } = await survey(client)
  if (encoding !== 'UTF8') throw refusal(`has the encoding ${encoding}. Create one with ENCODING 'UTF8'.`)
  if (schema === null) throw refusal("has no schema for this user. Create one, or correct the user's search_path.")

  const names = readdirSync(folder).sort()
  const applied = hasVersion ? await appliedCount(client) : 0
  if (applied > names.length) throw refusal('was written by a newer Velour. Upgrade Velour to open it.')
  if (applied === names.length) return schema

  if (!hasVersion) await client.query('CREATE TABLE "SchemaVersion" AS SELECT 0 AS "version"')
  for (const name of names.slice(applied)) {
    await client.query(readFileSync(path.join(folder, name, 'postgresql.sql'), 'utf8'))
  }
  await client.query('UPDATE "SchemaVersion" SET "version" = $1', [names.length])
  return schema
}

async function survey(client: pg.Client): Promise<Survey> {
  const { rows } = await client.query<Survey>(`
    SELECT current_setting('server_encoding') AS "encoding", current_schema() AS "schema",
      EXISTS (SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'SchemaVersion') AS "hasVersion"`)
  return rows[0] as Survey
}

async function appliedCount(client: pg.Client): Promise<number> {
  const { rows } = await client.query<{ version: number }>('SELECT "version" FROM "SchemaVersion"')
  return rows[0]?.version ?? 0
}
