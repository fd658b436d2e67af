// Loaded only when a PostgreSQL URL is given.
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { openClient, withClient } from '../db/postgresql/client.ts'
import { migratePostgresql } from '../db/postgresql/migrate.ts'
import { cannotOpen } from '../db/postgresql/problems.ts'
import { IN_USE_LOCK, NODE_LOCK, TAKE_WRITE_LOCK } from '../db/postgresql/settings.ts'
import { VelourError } from '../errors.ts'
import { type Row, ROWS_AT_ONCE, type Snapshot } from './snapshot.ts'
import { columnList, primaryKey, quoted, type Table } from './tables.ts'

/** Snapshots share it and a migration takes it alone, since a snapshot does not hide changes to a table's shape. */
const SHAPE_LOCK = "hashtextextended('velour shape', 0)"
const UPGRADE_LOCK = "hashtextextended('velour upgrade', 0)"
const HAS_TABLE = 'SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = $1'
/** It is no model, since it must not travel with a dump. */
const NEW_PAIRING =
  'CREATE TABLE IF NOT EXISTS "DataFolder" ("id" text PRIMARY KEY, "path" text); TRUNCATE "DataFolder"'
const FOREIGN_KEYS = `
  SELECT conrelid::regclass::text AS "table", conname AS "name", pg_get_constraintdef(oid) AS "definition"
  FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])`
const LOOKS_FOR_OTHERS = 10
const LOOK_AGAIN_MS = 200

const AS_PRINTED: pg.CustomTypesConfig = {
  getTypeParser: (type): unknown => (type === pg.types.builtins.BYTEA ? pg.types.getTypeParser(type) : String),
}

export async function postgresqlSnapshot(url: string): Promise<Snapshot> {
  const client = await openClient(url)
  try {
    await client.query(`SELECT pg_advisory_lock_shared(${SHAPE_LOCK})`)
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY')
    return { migrations: await migrationsIn(client), rows: (table) => rowsOf(client, table), close: () => client.end() }
  } catch (error) {
    await client.end()
    throw cannotOpen(client, error)
  }
}

async function migrationsIn(client: pg.Client): Promise<number> {
  if ((await client.query(HAS_TABLE, ['SchemaVersion'])).rowCount === 0) return 0
  const { rows } = await client.query<{ version: number }>('SELECT "version" FROM "SchemaVersion"')
  return rows[0]?.version ?? 0
}

async function* rowsOf(client: pg.Client, table: Table): AsyncGenerator<Row[]> {
  const select = `SELECT ${columnList(table.columns)} FROM ${quoted(table)} ORDER BY ${columnList(primaryKey(table))}`
  // A reader that stopped early has left its cursor open.
  await client.query(`CLOSE ALL; DECLARE dump NO SCROLL CURSOR FOR ${select}`)
  for (;;) {
    const { rows } = await client.query<Row>({
      text: `FETCH ${ROWS_AT_ONCE} dump`,
      rowMode: 'array',
      types: AS_PRINTED,
    })
    if (rows.length === 0) return
    yield rows
  }
}

export function migrateBetweenSnapshots(url: string, migrations: string): Promise<void> {
  return withClient(url, async (client) => {
    await client.query(`SELECT pg_advisory_lock(${SHAPE_LOCK})`)
    await migratePostgresql(url, migrations)
  })
}

/** Nodes that start together would each make a backup, and those made after the migration would push out the rest. */
export function inTurnToUpgrade(url: string, upgrade: () => Promise<void>): Promise<void> {
  return withClient(url, async (client) => {
    await client.query(`SELECT pg_advisory_lock(${UPGRADE_LOCK})`)
    await upgrade()
  })
}

/** The data folder's lock says nothing of a server that has another folder. */
export function refuseIfInUse(url: string): Promise<void> {
  const refusal = 'Another Velour is already using the PostgreSQL database. Stop it first.'
  return refuseConnections(url, IN_USE_LOCK, refusal)
}

/** Nodes share the data folder's lock. One takes locks in PostgreSQL only once the database is of its own version. */
export function refuseIfNodesRun(url: string): Promise<void> {
  const refusal = 'Nodes of an older Velour are using the PostgreSQL database. Stop them all before you upgrade.'
  return refuseConnections(url, NODE_LOCK, refusal)
}

/** A connection's own share of the lock is not in its way. Those of a process that has just stopped may linger. */
function refuseConnections(url: string, lock: string, refusal: string): Promise<void> {
  return withClient(url, async (client) => {
    for (let look = 0; look < LOOKS_FOR_OTHERS; look++) {
      const { rows } = await client.query<{ isFree: boolean }>(`SELECT pg_try_advisory_xact_lock(${lock}) AS "isFree"`)
      if (rows[0]?.isFree) return
      await sleep(LOOK_AGAIN_MS)
    }
    throw new VelourError('CONFLICT', refusal)
  })
}

export interface PairedFolder {
  id: string
  path: string
}

/** Null until a server has started or a dump has been loaded. */
export function pairedFolder(url: string): Promise<PairedFolder | null> {
  return withClient(url, async (client) => {
    if ((await client.query(HAS_TABLE, ['DataFolder'])).rowCount === 0) return null
    return (await client.query<PairedFolder>('TABLE "DataFolder"')).rows[0] ?? null
  })
}

export function notePairedFolder(url: string, { id, path }: PairedFolder): Promise<void> {
  return withClient(url, async (client) => {
    await client.query(`BEGIN; ${TAKE_WRITE_LOCK}; ${NEW_PAIRING}`)
    await client.query('INSERT INTO "DataFolder" VALUES ($1, $2)', [id, path])
    await client.query('COMMIT')
  })
}

export interface Refill {
  tables: Table[]
  from: Snapshot
  beforeCommit: () => Promise<void>
}

/** Replaces every row, in one transaction. */
export function refillPostgresql(url: string, { tables, from, beforeCommit }: Refill): Promise<void> {
  return withClient(url, async (client) => {
    await client.query(`BEGIN; ${TAKE_WRITE_LOCK}`)
    const names = tables.map(quoted)
    // A row may point at a later one, so references are checked at the end.
    const keys = await client.query<{ table: string; name: string; definition: string }>(FOREIGN_KEYS, [names])
    for (const key of keys.rows) await client.query(`ALTER TABLE ${key.table} DROP CONSTRAINT ${quoted(key)}`)
    await client.query(`TRUNCATE ${names.join(', ')}`)
    for (const table of tables) {
      for await (const rows of from.rows(table)) await insert(client, table, rows)
      await continueNumbering(client, table)
    }
    // A copy must not share the names in Redis of the cluster that it was taken from.
    await client.query(`DELETE FROM "Setting" WHERE "key" = 'secret.cluster'`)
    for (const key of keys.rows) {
      await client.query(`ALTER TABLE ${key.table} ADD CONSTRAINT ${quoted(key)} ${key.definition}`)
    }
    await client.query(`ANALYZE ${names.join(', ')}`)
    await beforeCommit()
    await client.query('COMMIT')
  })
}

async function insert(client: pg.Client, table: Table, rows: Row[]): Promise<void> {
  const width = table.columns.length
  const tuples = rows.map((row, above) => `(${row.map((_, place) => `$${above * width + place + 1}`).join(', ')})`)
  const sql = `INSERT INTO ${quoted(table)} (${columnList(table.columns)}) VALUES ${tuples.join(', ')}`
  await client.query(sql, rows.flat())
}

/** A sequence is not rolled back with its transaction, so it is only ever moved forward. */
async function continueNumbering(client: pg.Client, table: Table): Promise<void> {
  for (const column of primaryKey(table).filter(({ type }) => type === 'INTEGER')) {
    const sql = `
      SELECT setval(counter, greatest(nextval(counter), (SELECT max(${quoted(column)}) FROM ${quoted(table)})))
      FROM pg_get_serial_sequence($1, $2) AS counter WHERE counter IS NOT NULL`
    await client.query(sql, [quoted(table), column.name])
  }
}
