// Keeps tus uploads as rows and files. It imports the tus server, so it is loaded only with the first upload.
import fs from 'node:fs/promises'
import type { Readable } from 'node:stream'
import { DataStore, Upload as TusUpload } from '@tus/server'
import type { Viewer } from '../../accounts/viewer.ts'
import type { Source, Upload } from '../../db/models.ts'
import { notFound, VelourError } from '../../errors.ts'
import { findSource } from '../../library/sources/queries.ts'
import { checkRoom, freeBytesIn, mayUpload, requireDestination } from '../destinations.ts'
import { appendTo } from '../local-files.ts'
import { acceptUpload, refuseUpload } from './accept.ts'
import { bytesReceived, changeUpload, directOf, KEPT_MS, SIZE_UNKNOWN, waitingFile } from './area.ts'
import {
  admitUpload,
  declareSize,
  queueUpload,
  removeUpload,
  requireUpload,
  sizeCheckFor,
  type UploadServices,
} from './uploads.ts'

/** Hashing more than this could outlast a proxy's patience, so it is left to the job. */
const MOST_BYTES_HASHED_AT_ONCE = 1024 ** 3

/** One viewer's uploads. */
export class TusStore extends DataStore {
  override extensions = ['creation', 'creation-with-upload', 'creation-defer-length', 'termination', 'expiration']
  readonly #services: UploadServices
  readonly #viewer: Viewer

  constructor(services: UploadServices, viewer: Viewer) {
    super()
    this.#services = services
    this.#viewer = viewer
  }

  override async create(upload: TusUpload): Promise<TusUpload> {
    const { db, folders } = this.#services
    // Some clients call it `name`.
    const request = { filename: upload.metadata?.name, ...upload.metadata, size: upload.size }
    const { row } = await admitUpload(this.#services, this.#viewer, request)
    await this.#checkRoom(row.size)
    await db.write((tx) => tx.upload.create({ data: { ...row, id: upload.id } }))
    await fs.writeFile(waitingFile(folders, upload), '')
    return upload
  }

  override async getUpload(id: string): Promise<TusUpload> {
    const upload = await this.#require(id)
    const { filename, sourceId, expiresAt } = upload
    const size = upload.size === SIZE_UNKNOWN ? undefined : upload.size
    const offset = await bytesReceived(this.#services.folders, upload)
    // tus counts the expiry from this, and here it runs from the last byte.
    const touched = new Date(expiresAt.getTime() - KEPT_MS).toISOString()
    return new TusUpload({ id, size, offset, metadata: { filename, sourceId }, creation_date: touched })
  }

  override async write(body: Readable, id: string, offset: number): Promise<number> {
    const upload = await this.#require(id)
    if (upload.state !== 'RECEIVING') return upload.size
    const destination = await requireDestination(this.#services.db, this.#viewer, upload.sourceId)
    await this.#checkRoom(upload.size - offset)
    await changeUpload(this.#services, upload, {})
    // Were a failure to destroy the body, tus would answer that the request was aborted, and not why.
    const chunks: AsyncIterable<Buffer> = body.iterator({ destroyOnReturn: false })
    const allowed = upload.size === SIZE_UNKNOWN ? this.#withinLimits(chunks, destination, offset) : chunks
    await appendTo(waitingFile(this.#services.folders, upload), allowed)
    return bytesReceived(this.#services.folders, upload)
  }

  override async declareUploadLength(id: string, size: number): Promise<void> {
    await declareSize(this.#services, this.#viewer, await this.#require(id), size)
  }

  override remove(id: string): Promise<void> {
    return removeUpload(this.#services, this.#viewer, id)
  }

  override getExpiration(): number {
    return KEPT_MS
  }

  /** Judges the file while its sender still listens, so that a refusal is the answer to the last chunk. */
  async finish(id: string): Promise<void> {
    const upload = await this.#require(id)
    if (upload.state !== 'RECEIVING') return
    const destination = await findSource(this.#services.db, this.#viewer, upload.sourceId)
    if (destination === null || !(await mayUpload(this.#services.db, this.#viewer))) {
      const refusal = new VelourError('FORBIDDEN', 'You may no longer upload to that source.')
      await refuseUpload(this.#services, upload, refusal)
      throw refusal
    }
    try {
      const isQuick = upload.checksum === null || upload.size <= MOST_BYTES_HASHED_AT_ONCE
      if (isQuick) await acceptUpload(this.#services, upload, destination)
    } catch (error) {
      // Whatever is not a refusal is left for the job to try again.
      if ((await requireUpload(this.#services.db, this.#viewer, id)).state === 'REFUSED') throw error
    }
    await queueUpload(this.#services, upload)
  }

  async #require(id: string): Promise<Upload> {
    const upload = await requireUpload(this.#services.db, this.#viewer, id)
    if (upload.state === 'REFUSED') throw new VelourError('NOT_FOUND', upload.error ?? 'The file was refused.')
    if (directOf(upload) !== null) throw notFound('upload')
    return upload
  }

  /** With no size to judge in advance, each piece is judged before it is written. */
  async *#withinLimits(chunks: AsyncIterable<Buffer>, destination: Source, offset: number): AsyncGenerator<Buffer> {
    const checkSize = await sizeCheckFor(this.#services, destination)
    let size = offset
    for await (const chunk of chunks) {
      size += chunk.length
      checkSize(size)
      await this.#checkRoom(chunk.length)
      yield chunk
    }
  }

  async #checkRoom(bytes: number): Promise<void> {
    checkRoom("the server's upload area", await freeBytesIn(this.#services.folders.uploads), bytes)
  }
}
