import type { BulkInserter } from './bulk-insert.ts'
import type { Prisma, PrismaClient } from './generated/client.ts'

export type DatabaseKind = 'sqlite' | 'postgresql'

/** With any other format, Prisma takes a stack trace for every query. */
export const CLIENT_OPTIONS = { errorFormat: 'minimal' } as const

/** What differs between the two databases. */
export interface Connection {
  kind: DatabaseKind
  client: PrismaClient
  /** What a transaction has to ask for in order to write. */
  isolationOfWrites?: Prisma.TransactionIsolationLevel
  bulk?: BulkInserter
  /** Runs `change` while no other process writes. */
  exclusively<Result>(tx: Prisma.TransactionClient, change: () => Promise<Result>): Promise<Result>
  version(): number | null
  close(): Promise<void>
}
