// One connection of its own, outside the pool.
import pg from 'pg'
import { cannotOpen } from './problems.ts'
import { clientConfig, CONNECTION_SETTINGS } from './settings.ts'

export async function openClient(url: string): Promise<pg.Client> {
  let client: pg.Client | undefined
  try {
    client = new pg.Client(clientConfig(url))
    // The statement that is under way fails too, and that is reported.
    client.on('error', () => {})
    await client.connect()
    await client.query(CONNECTION_SETTINGS)
    return client
  } catch (error) {
    await client?.end()
    throw cannotOpen(client, error)
  }
}

export async function withClient<Result>(url: string, use: (client: pg.Client) => Promise<Result>): Promise<Result> {
  const client = await openClient(url)
  try {
    return await use(client)
  } finally {
    await client.end()
  }
}
