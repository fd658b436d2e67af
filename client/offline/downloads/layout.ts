// Where a download's bytes lie in Cache Storage. The page writes them and the service worker reads them.
import { storageName } from '../cache-names.ts'

/** Raise it when what is stored changes in a way that older code would misread, and keep reading the older formats. */
export const FORMAT = 1
export const CHUNK_BYTES = 2 * 1024 ** 2
/** The first segment of the URLs that the service worker answers from downloads. */
export const ON_DEVICE = 'on-device'

export interface Address {
  baseUrl: string
  userId: string
  workId: string
}

/** Describes a file that is stored in chunks. */
export interface Head {
  format: number
  size: number
  type: string
  etag: string
  chunkBytes: number
}

export function cacheNameOf({ baseUrl, userId, workId }: Address): string {
  return `${storageName('downloads', baseUrl)}:${userId}:${workId}`
}

export function urlOf({ baseUrl, userId, workId }: Address, name: string): string {
  return new URL(`${ON_DEVICE}/${userId}/${workId}/${name}`, baseUrl).href
}

export function headUrl(fileUrl: string): string {
  return `${fileUrl}/head`
}

export function chunkUrl(fileUrl: string, index: number): string {
  return `${fileUrl}/chunk-${index}`
}
