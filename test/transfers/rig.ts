import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import type { Api } from '../support/api.ts'
import { uniqueVideo } from '../support/media.ts'

/** Every file below a folder, hidden ones too. */
export function filesIn(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true }) as string[]
  return names.filter((name) => fs.statSync(path.join(folder, name)).isFile()).sort()
}

/** An MP4 that is made larger by a box which players skip. */
export async function largeVideo(megabytes: number) {
  const box = randomBytes(megabytes * 1024 * 1024)
  box.writeUInt32BE(box.length)
  box.write('free', 4)
  return Buffer.concat([await uniqueVideo('.mp4'), box])
}

export async function endOf(api: Api, id: string) {
  const job = () => api.gql(`{ job(id: "${id}") { state error } }`)
  await expect.poll(async () => (await job()).state).toMatch(/COMPLETED|FAILED|CANCELLED/)
  return job()
}

/** Speaks tus for one user. */
export function tus(api: Api, base = `${api.origin}/uploads`) {
  const ask = (method: string, url: string, headers: object = {}, body?: Buffer) =>
    fetch(new URL(url, base), {
      method,
      body: body && new Uint8Array(body),
      headers: { ...api.headers, 'tus-resumable': '1.0.0', ...headers },
    })
  function create(size: number | null, metadata: Record<string, string>, headers: object = {}, body?: Buffer) {
    const pairs = Object.entries(metadata).map(([key, value]) => `${key} ${Buffer.from(value).toString('base64')}`)
    const length = size === null ? { 'upload-defer-length': 1 } : { 'upload-length': size }
    return ask('POST', base, { ...length, 'upload-metadata': pairs.join(), ...headers }, body)
  }
  const begin = async (size: number | null, metadata: Record<string, string>) =>
    (await create(size, metadata)).headers.get('location')!
  const patch = (url: string, offset: number, bytes: Buffer, more: object = {}) =>
    ask('PATCH', url, { 'upload-offset': offset, 'content-type': 'application/offset+octet-stream', ...more }, bytes)

  /** Sends a whole file, and returns the last status with what became of it. */
  async function send(bytes: Buffer, metadata: Record<string, string>) {
    const url = await begin(bytes.length, metadata)
    const { status } = await patch(url, 0, bytes)
    return { status, ...(await outcomeOf(api, path.basename(url))) }
  }
  return { ask, create, begin, patch, send }
}

export async function outcomeOf(api: Api, id: string) {
  const find = async (fields: string) =>
    (await api.gql(`{ uploads { id ${fields} } }`)).find((one: any) => one.id === id)
  // The server shares this thread, so the wait asks for little.
  await expect.poll(async () => (await find('state')).state).toMatch(/COMPLETED|REFUSED|FAILED/)
  return find('state problem work { id kind title overview }')
}
