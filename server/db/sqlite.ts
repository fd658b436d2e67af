import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import type { SqlDriverAdapter, SqlQueryable, Transaction } from '@prisma/driver-adapter-utils'
import Sqlite from 'better-sqlite3'
import { BulkInserter } from './bulk-insert.ts'
import { CLIENT_OPTIONS, type Connection } from './connection.ts'
import { PrismaClient } from './generated/client.ts'
import { migrate } from './migrate.ts'

/**
 * SQLite's own limit, which is PostgreSQL's too. Prisma assumes 999, and cannot split a query that is ordered or has a
 * NOT, such as that for the visible files of a thousand episodes.
 */
const CONNECTION_INFO = { maxBindValues: 32_766, supportsRelationJoins: false }
/** The system caches the file too, and every commit empties the reader's cache. The driver would give each 16 MB. */
const READING_CACHE_KIB = 4000
/** Room for all the pages that a batch of a scan changes. */
const WRITING_CACHE_KIB = 10_000

/**
 * On one connection, a write made while a transaction is open would join it and could be rolled back after it was
 * acknowledged, so reads have a connection of their own.
 */
export async function connectToSqlite(file: string): Promise<Connection> {
  migrate(file)
  const writing = await new PrismaBetterSqlite3({ url: file }).connect()
  const reading = await new PrismaBetterSqlite3({ url: file, readonly: true }).connect()
  await writing.executeScript(`PRAGMA synchronous = FULL; PRAGMA cache_size = -${WRITING_CACHE_KIB}`)
  await reading.executeScript(`PRAGMA cache_size = -${READING_CACHE_KIB}`)
  const { provider, adapterName } = reading
  const connect = (): Promise<SqlDriverAdapter> => Promise.resolve(joined(reading, writing))
  const client = new PrismaClient({ ...CLIENT_OPTIONS, adapter: { provider, adapterName, connect } })
  // Through Prisma this would cost as much as the queries that it saves.
  const watcher = new Sqlite(file, { readonly: true })
  const dataVersion = watcher.prepare<[], number>('PRAGMA data_version').pluck()
  return {
    kind: 'sqlite',
    client,
    isolationOfWrites: 'Serializable',
    bulk: new BulkInserter(writing),
    async exclusively(tx, change) {
      // Stands in for BEGIN IMMEDIATE, which Prisma lacks. A transaction that starts with a write waits for another
      // process, such as `velour user`, whereas one that has read first fails with SQLITE_BUSY.
      await tx.$executeRaw`DELETE FROM "Setting" WHERE 0`
      return change()
    },
    version: () => (watcher.open ? (dataVersion.get() ?? null) : null),
    async close(): Promise<void> {
      watcher.close()
      await client.$disconnect()
      await reading.dispose()
      await writing.dispose()
    },
  }
}

/**
 * Puts both connections behind one Prisma client, since a second would take 15 MB. Only a transaction that asks for
 * isolation can write. Prisma starts others by itself, around reads that it has batched.
 */
function joined(reading: SqlDriverAdapter, writing: SqlDriverAdapter): SqlDriverAdapter {
  return {
    ...queriesOn(reading),
    executeScript: (script) => reading.executeScript(script),
    startTransaction: (isolation) => (isolation ? startWriting(writing) : Promise.resolve(noTransaction(reading))),
    getConnectionInfo: () => CONNECTION_INFO,
    dispose: () => Promise.resolve(),
  }
}

async function startWriting(writing: SqlDriverAdapter): Promise<Transaction> {
  const transaction = await writing.startTransaction()
  return {
    ...queriesOn(transaction),
    options: transaction.options,
    commit: () => transaction.commit(),
    async rollback(): Promise<void> {
      // Prisma sends none after a failed COMMIT, which may leave the transaction open and so bar every later one.
      await transaction.executeRaw({ sql: 'ROLLBACK', args: [], argTypes: [] }).catch(() => undefined)
      await transaction.rollback()
    },
  }
}

/** A real one would hold every other read to its snapshot, and so hide writes that have been acknowledged. */
function noTransaction(reading: SqlQueryable): Transaction {
  return {
    ...queriesOn(reading),
    options: { usePhantomQuery: true },
    commit: () => Promise.resolve(),
    rollback: () => Promise.resolve(),
  }
}

function queriesOn(connection: SqlQueryable): SqlQueryable {
  return {
    provider: connection.provider,
    adapterName: connection.adapterName,
    queryRaw: (query) => connection.queryRaw(query),
    executeRaw: (query) => connection.executeRaw(query),
  }
}
