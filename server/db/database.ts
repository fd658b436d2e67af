import PQueue from 'p-queue'
import { systemCodeOf } from '../errors.ts'
import { BULK_MODELS, type BulkInserter, type Row } from './bulk-insert.ts'
import type { Connection, DatabaseKind } from './connection.ts'
import type { Prisma, PrismaClient } from './generated/client.ts'
import { withListedPaths } from './postgresql/json-paths.ts'
import { withFullOrder } from './postgresql/ordering.ts'
import { connectToSqlite } from './sqlite.ts'
import { storable } from './storable.ts'

type ReadMethod = 'findUnique' | 'findUniqueOrThrow' | 'findFirst' | 'findMany' | 'count' | 'aggregate' | 'groupBy'

/** Prisma without any method that writes. */
export type Reader = {
  [Model in Uncapitalize<Prisma.ModelName>]: Pick<PrismaClient[Model], ReadMethod>
} & Pick<PrismaClient, '$queryRaw'>

export type Transaction = Prisma.TransactionClient

export interface Database {
  kind: DatabaseKind
  read: Reader
  /**
   * Runs `change` as one transaction, after every earlier one and beside none of another process.
   * Never call `write` from inside `change`, and never go on after one of its statements has failed.
   */
  write<Result>(change: (tx: Transaction) => Promise<Result>): Promise<Result>
  /** Changes whenever any process commits a write. Null on PostgreSQL, where asking would cost as much as a query. */
  version(): number | null
  close(): Promise<void>
}

const TOO_MANY_PARAMETERS = 'P2029'
const TRANSACTION_TIMEOUT_MS = 10 * 60_000
const TRANSACTION_LIMITS = { maxWait: TRANSACTION_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_MS }

/** Opens and migrates the PostgreSQL database at `url`, or without one the SQLite database in `file`. */
export async function openDatabase(file: string, url: string | null): Promise<Database> {
  const connection = await connect(file, url)
  const writer = portable(connection.client, connection.kind, connection.bulk)
  const options = { ...TRANSACTION_LIMITS, isolationLevel: connection.isolationOfWrites }
  const turns = new PQueue({ concurrency: 1 })

  function transact<Result>(change: (tx: Transaction) => Promise<Result>): Promise<Result> {
    return writer.$transaction((tx) => connection.exclusively(tx, () => change(tx)), options)
  }

  return {
    kind: connection.kind,
    read: portable(connection.client, connection.kind),
    write: (change) => turns.add(() => transact(change)),
    version: () => connection.version(),
    async close(): Promise<void> {
      await turns.onIdle()
      await connection.close()
    },
  }
}

async function connect(file: string, url: string | null): Promise<Connection> {
  if (!url) return connectToSqlite(file)
  const { connectToPostgresql } = await import('./postgresql/connect.ts')
  return connectToPostgresql(url)
}

/** Adjusts every query so that both databases give the same answer to it. */
function portable(client: PrismaClient, kind: DatabaseKind, bulk?: BulkInserter): PrismaClient {
  const extended = client.$extends({
    query: {
      $allOperations({ model, operation, args, query }): Promise<unknown> {
        if (model === undefined) return query(args)
        const clean = storable(args as Record<string, unknown>)
        if (bulk && operation === 'createMany' && BULK_MODELS.has(model)) {
          return bulk.insert(model, [clean.data as Row | Row[]].flat())
        }
        if (kind === 'sqlite') return query(clean)
        const translated = withListedPaths(clean)
        return query(withFullOrder(model, operation, translated)).catch((error: unknown) => {
          // Prisma splits a very long list of values among several statements, but not for an ordered query.
          if (operation.startsWith('find') && systemCodeOf(error) === TOO_MANY_PARAMETERS) return query(translated)
          throw error
        })
      },
    },
  })
  return extended as unknown as PrismaClient
}
