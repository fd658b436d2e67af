import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import PQueue from 'p-queue'
import { type Prisma, PrismaClient } from './generated/client.ts'
import { migrate } from './migrate.ts'

type ReadMethod = 'findUnique' | 'findUniqueOrThrow' | 'findFirst' | 'findMany' | 'count' | 'aggregate' | 'groupBy'

/** Prisma without any method that writes. */
export type Reader = {
  [Model in Uncapitalize<Prisma.ModelName>]: Pick<PrismaClient[Model], ReadMethod>
} & Pick<PrismaClient, '$queryRaw'>

export type Transaction = Prisma.TransactionClient

export interface Database {
  read: Reader
  /** Runs `change` as one transaction, after every earlier one. Never call `write` from inside `change`. */
  write<Result>(change: (tx: Transaction) => Promise<Result>): Promise<Result>
  close(): Promise<void>
}

const TRANSACTION_TIMEOUT_MS = 10 * 60_000

/**
 * Opens and migrates the database. On one connection, a write made while a transaction is open would join it and
 * could be rolled back after it was acknowledged, so writes take turns and reads have a connection of their own.
 */
export async function openDatabase(file: string): Promise<Database> {
  migrate(file)
  const writer = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: file }) })
  const reader = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: file, readonly: true }) })
  await writer.$executeRaw`PRAGMA synchronous = FULL`
  const turns = new PQueue({ concurrency: 1 })

  async function transact<Result>(change: (tx: Transaction) => Promise<Result>): Promise<Result> {
    const locked = async (tx: Transaction): Promise<Result> => {
      await takeWriteLock(tx)
      return change(tx)
    }
    return writer.$transaction(locked, { timeout: TRANSACTION_TIMEOUT_MS })
  }

  return {
    read: reader,
    write: (change) => turns.add(() => transact(change)),
    async close(): Promise<void> {
      await turns.onIdle()
      await reader.$disconnect()
      await writer.$disconnect()
    },
  }
}

/**
 * Stands in for BEGIN IMMEDIATE, which Prisma lacks. A transaction that starts with a write waits for another process,
 * such as `velour user`, whereas one that has read first fails with SQLITE_BUSY.
 */
async function takeWriteLock(tx: Transaction): Promise<void> {
  await tx.$executeRaw`DELETE FROM "Setting" WHERE 0`
}
