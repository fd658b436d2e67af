// Loaded only when a PostgreSQL URL is given.
import pg from 'pg'
import { CLIENT_OPTIONS, type Connection } from '../connection.ts'
import type { PrismaClient } from '../generated/client.ts'
import { PrismaClient as DerivedClient } from './generated/client.ts'
import { migratePostgresql } from './migrate.ts'
import { PatientAdapter } from './patient-adapter.ts'
import { clientConfig, CONNECTION_SETTINGS, TAKE_WRITE_LOCK } from './settings.ts'

const MOST_CONNECTIONS = 10
const IDLE_TIMEOUT_MS = 5 * 60_000

export async function connectToPostgresql(url: string): Promise<Connection> {
  const schema = await migratePostgresql(url)
  const pool = new pg.Pool({
    ...clientConfig(url),
    // By this one, a restore sees a server that has been idle.
    min: 1,
    max: MOST_CONNECTIONS,
    idleTimeoutMillis: IDLE_TIMEOUT_MS,
    // oxlint-disable-next-line typescript/no-misused-promises -- The pool waits for it, whatever its type says.
    onConnect: (client) => client.query(CONNECTION_SETTINGS),
  })
  // The pool replaces a connection that breaks. Unheard, its error would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  // Its models are derived from SQLite's, and differ only in that enums are plain text.
  const adapter = new PatientAdapter(pool, schema)
  const client = new DerivedClient({ ...CLIENT_OPTIONS, adapter }) as unknown as PrismaClient

  return {
    kind: 'postgresql',
    client,
    async exclusively(tx, change) {
      await tx.$executeRawUnsafe(TAKE_WRITE_LOCK)
      const result = await change()
      // After a failed statement, COMMIT rolls back and reports success. Any other statement reports the failure.
      await tx.$executeRaw`SELECT 1`
      return result
    },
    version: () => null,
    async close(): Promise<void> {
      await client.$disconnect()
      if (!pool.ending) await pool.end()
    },
  }
}
