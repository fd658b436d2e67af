import { createHash } from 'node:crypto'
import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  DeleteObjectCommand,
  HeadObjectCommand,
  ListMultipartUploadsCommand,
  ListPartsCommand,
  UploadPartCommand,
} from '@aws-sdk/client-s3'
import { getSignedUrl } from '@aws-sdk/s3-request-presigner'
import { VelourError } from '../../errors.ts'
import { nameTaken } from '../move-in.ts'
import type { Multipart, Part, Upload } from '../remote/driver.ts'
import { notThatKind } from '../remote/replies.ts'
import type { Bucket } from './bucket.ts'
import { failForWrite, statusOf } from './failures.ts'

const PART_URL_SECONDS = 3600
/** An upload has at most 10,000 parts, and a page lists 1,000. */
const MOST_PAGES_OF_PARTS = 20

export class S3Multipart implements Multipart {
  readonly #bucket: Bucket
  /** The paths at which the store may have begun an upload whose id never arrived. */
  readonly #inDoubt = new Set<string>()

  constructor(bucket: Bucket) {
    this.#bucket = bucket
  }

  async create(path: string, replace: boolean, abortSignal: AbortSignal): Promise<Upload> {
    if (!replace) await this.#requireFree(path, abortSignal)
    const command = new CreateMultipartUploadCommand(this.#bucket.objectAt(path))
    const { UploadId: id } = await this.#bucket.client.send(command, { abortSignal }).catch((error: unknown) => {
      const wasRefused = (statusOf(error) ?? 500) < 500
      if (!wasRefused) this.#inDoubt.add(path)
      return failForWrite(error)
    })
    if (!id) throw notThatKind('an S3 store')
    const upload = { path, id, replace }
    // Keys that may write need not have the right to list uploads.
    if (this.#inDoubt.delete(path)) await this.#abortTwins(upload, abortSignal).catch(() => undefined)
    return upload
  }

  async putPart(upload: Upload, number: number, bytes: Buffer, abortSignal: AbortSignal): Promise<Part> {
    const ContentMD5 = createHash('md5').update(bytes).digest('base64')
    const command = new UploadPartCommand({ ...this.#name(upload), PartNumber: number, Body: bytes, ContentMD5 })
    const { ETag: tag } = await this.#bucket.client.send(command, { abortSignal }).catch(failForWrite)
    if (!tag) throw notThatKind('an S3 store')
    return { number, tag }
  }

  async signPart(upload: Upload, number: number, size: number): Promise<string> {
    const { client, settings } = this.#bucket
    if (settings.anonymous) throw new VelourError('CONFLICT', 'A source with no keys cannot sign an upload.')
    const command = new UploadPartCommand({ ...this.#name(upload), PartNumber: number, ContentLength: size })
    return getSignedUrl(client, command, { expiresIn: PART_URL_SECONDS, signableHeaders: new Set(['content-length']) })
  }

  async listParts(upload: Upload, abortSignal: AbortSignal): Promise<(Part & { size: number })[]> {
    const parts: (Part & { size: number })[] = []
    let marker: string | undefined
    for (let pages = 0; pages < MOST_PAGES_OF_PARTS; pages++) {
      const command = new ListPartsCommand({ ...this.#name(upload), PartNumberMarker: marker })
      const page = await this.#bucket.client.send(command, { abortSignal }).catch(failForWrite)
      for (const { PartNumber: number = 0, ETag: tag = '', Size: size = 0 } of page.Parts ?? []) {
        parts.push({ number, tag, size })
      }
      if (!page.IsTruncated) return parts
      marker = page.NextPartNumberMarker
    }
    throw notThatKind('an S3 store')
  }

  async complete(upload: Upload, parts: Part[], abortSignal: AbortSignal): Promise<void> {
    const Parts = parts.map(({ number, tag }) => ({ PartNumber: number, ETag: tag }))
    const join = (IfNoneMatch?: string): Promise<unknown> => {
      const input = { ...this.#name(upload), MultipartUpload: { Parts }, IfNoneMatch }
      return this.#bucket.client.send(new CompleteMultipartUploadCommand(input), { abortSignal })
    }

    // The condition leaves no gap for another writer, but some stores ignore it and some refuse it.
    if (!upload.replace) await this.#requireFree(upload.path, abortSignal)
    await join(upload.replace ? undefined : '*').catch((error: unknown) => {
      if (statusOf(error) === 412 || statusOf(error) === 409) throw nameTaken()
      return statusOf(error) === 501 ? join().catch(failForWrite) : failForWrite(error)
    })
  }

  async abort(upload: Upload, abortSignal: AbortSignal): Promise<void> {
    const command = new AbortMultipartUploadCommand(this.#name(upload))
    await this.#bucket.client.send(command, { abortSignal }).catch((error: unknown) => {
      if (statusOf(error) !== 404) failForWrite(error)
    })
  }

  async remove({ path }: Upload, abortSignal: AbortSignal): Promise<void> {
    const command = new DeleteObjectCommand(this.#bucket.objectAt(path))
    await this.#bucket.client.send(command, { abortSignal }).catch(failForWrite)
  }

  /** An upload whose id was lost has no parts, which tells it from one that somebody else is sending. */
  async #abortTwins(upload: Upload, abortSignal: AbortSignal): Promise<void> {
    const { Bucket, Key } = this.#bucket.objectAt(upload.path)
    const command = new ListMultipartUploadsCommand({ Bucket, Prefix: Key })
    const { Uploads = [] } = await this.#bucket.client.send(command, { abortSignal })
    for (const { Key: key, UploadId: id } of Uploads) {
      if (key !== Key || id === undefined || id === upload.id) continue
      const twin = { ...upload, id }
      if ((await this.listParts(twin, abortSignal)).length === 0) await this.abort(twin, abortSignal)
    }
  }

  async #requireFree(path: string, abortSignal: AbortSignal): Promise<void> {
    try {
      await this.#bucket.client.send(new HeadObjectCommand(this.#bucket.objectAt(path)), { abortSignal })
    } catch (error) {
      if (statusOf(error) === 404) return
      failForWrite(error)
    }
    throw nameTaken()
  }

  #name({ path, id }: Upload): { Bucket: string; Key: string; UploadId: string } {
    return { ...this.#bucket.objectAt(path), UploadId: id }
  }
}
