import { randomBytes } from 'node:crypto'
import type { Database } from './database.ts'

/** A random key that is made on first use and then stays the same across restarts. */
export async function keptSecret(db: Database, name: string): Promise<Buffer> {
  const key = `secret.${name}`
  const fresh = { key, value: randomBytes(32).toString('base64url') }
  const setting = await db.write((tx) => tx.setting.upsert({ where: { key }, create: fresh, update: {} }))
  return Buffer.from(setting.value, 'base64url')
}
