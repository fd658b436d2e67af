import type { EventEmitter } from 'node:events'
import type { Logger } from 'pino'
import type { DataFolder } from './data-folder.ts'
import type { Database } from './db/database.ts'
import type { JobQueue } from './jobs/job.ts'
import type { Ffmpeg } from './media/ffmpeg.ts'
import type { Pictures } from './media/pictures.ts'
import type { TmdbClient } from './tmdb/client.ts'

export interface ServerEvents {
  /** Works of this source were added, changed or went missing. */
  libraryChanged: [sourceId: string]
  /** A source was added, changed or removed. */
  sourcesChanged: []
  /** A scan left these files for later, because they were still being written. */
  filesGrowing: [sourceId: string, paths: string[]]
  /** This sign-in has ended or its rights have changed, so whatever was opened with it must close. */
  accessChanged: [signInId: string]
}

/** The foundations that features are built on. `app.ts` makes one set for each server. */
export interface Foundations {
  db: Database
  folders: DataFolder
  jobs: JobQueue
  ffmpeg: Ffmpeg
  pictures: Pictures
  tmdb: TmdbClient
  events: EventEmitter<ServerEvents>
  log: Logger
}
