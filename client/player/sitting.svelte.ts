import { createContext } from 'svelte'
import type { Api } from '../api/api.svelte.ts'
import {
  AddMarkerDocument,
  KeepLanguageDocument,
  type NeighbourFragment,
  RemoveMarkerDocument,
  type UpdatePreferencesInput,
  ViewerPlayerPreferencesDocument,
  WatchedWorkDocument,
} from '../api/generated/graphql.ts'
import { Query } from '../api/query.svelte.ts'
import { type Heading, headingOf } from './describe.ts'
import type { Player } from './player.svelte.ts'
import type { Queue } from './queue.svelte.ts'
import { Subtitles } from './subtitles/subtitles.svelte.ts'
import { partAt, type Version, versionsOf, versionWith } from './versions.ts'

export interface Step {
  label: string
  take: () => void
}

/** The player, with what is known of the work in it and of its viewer. It lasts until the player is closed. */
export class Sitting {
  readonly player: Player
  readonly subtitles: Subtitles
  /** Plays another work in the same player. */
  readonly open: (workId: string) => void
  readonly isGuest: boolean
  readonly #guestHeading: Heading | undefined
  readonly #api: Api
  readonly #queue: Queue
  readonly #workQuery
  readonly #queuedQuery
  readonly #viewerQuery

  readonly work = $derived.by(() => {
    const work = this.#workQuery?.data?.work
    const { supplier, workId } = this.player
    return supplier.describe(workId, work?.id === workId ? work : undefined)
  })
  readonly preferences = $derived.by(() => this.#viewerQuery?.data?.viewer?.preferences)
  readonly heading = $derived.by(() =>
    this.work ? headingOf(this.work, this.player.playback?.file) : this.#guestHeading,
  )
  readonly versions = $derived(versionsOf(this.work?.files ?? []))
  readonly version = $derived.by(() => versionWith(this.player.playback?.file.id, this.versions))

  /** A guest may ask nothing about the work or the viewer, and so brings a heading. */
  constructor(api: Api, player: Player, queue: Queue, open: (workId: string) => void, guestHeading?: Heading) {
    this.#api = api
    this.player = player
    this.#queue = queue
    this.open = open
    this.subtitles = new Subtitles(player)
    this.#guestHeading = guestHeading
    this.isGuest = guestHeading !== undefined
    if (this.isGuest) return
    this.#viewerQuery = new Query(ViewerPlayerPreferencesDocument, () => ({}))
    this.#workQuery = new Query(WatchedWorkDocument, () => ({ id: player.workId }))
    // With nothing queued this repeats the query above, and so costs no request.
    this.#queuedQuery = new Query(WatchedWorkDocument, () => ({ id: queue.idAt(1) ?? player.workId }))
  }

  /** The next work in the queue, or without a queue the next episode. */
  get upNext(): NeighbourFragment | undefined {
    if (!this.#queue.isActive) return this.work?.nextEpisode ?? undefined
    const work = this.#queuedQuery?.data?.work ?? undefined
    return work?.id === this.#queue.idAt(1) ? work : undefined
  }

  get previous(): Step | undefined {
    const index = this.version?.findIndex(({ id }) => id === this.player.playback?.file.id) ?? 0
    return this.#step('Previous', this.version?.[index - 1]?.id, this.work?.previousEpisode?.id)
  }

  get next(): Step | undefined {
    return this.#step('Next', this.player.playback?.nextFileId, this.work?.nextEpisode?.id)
  }

  /** Goes to a position on the work's timeline, which may be in another part. */
  jumpTo(position: number): void {
    const { playback, media } = this.player
    if (!playback) return
    const fileId = this.version ? partAt(this.version, position).id : playback.file.id
    if (fileId === playback.file.id) media.seek(position - playback.offset)
    else this.player.startFile(fileId, position)
  }

  chooseVersion(version: Version): void {
    const { position } = this.player
    if (version !== this.version) this.player.startFile(partAt(version, position).id, position)
  }

  startOver(): void {
    this.player.startFile(this.version?.[0].id)
  }

  async addMarker(position: number, note: string): Promise<void> {
    await this.#api.mutate(AddMarkerDocument, { input: { workId: this.player.workId, position, note } })
    this.#workQuery?.refetch()
  }

  async removeMarker(id: string): Promise<void> {
    await this.#api.mutate(RemoveMarkerDocument, { id })
    this.#workQuery?.refetch()
  }

  async prefer(input: UpdatePreferencesInput): Promise<void> {
    await this.#api.mutate(KeepLanguageDocument, { input })
  }

  #step(
    direction: 'Previous' | 'Next',
    fileId: string | null | undefined,
    workId: string | undefined,
  ): Step | undefined {
    if (fileId) return { label: `${direction} part`, take: () => this.player.startFile(fileId) }
    if (this.#queue.isActive) return this.#stepInQueue(direction)
    return workId ? { label: `${direction} episode`, take: () => this.open(workId) } : undefined
  }

  #stepInQueue(direction: 'Previous' | 'Next'): Step | undefined {
    const step = direction === 'Next' ? 1 : -1
    const workId = this.#queue.idAt(step)
    if (!workId) return undefined
    const take = (): void => {
      this.#queue.move(step)
      if (workId === this.player.workId) this.startOver()
      else this.open(workId)
    }
    return { label: `${direction} title`, take }
  }
}

export const [getSitting, setSitting] = createContext<Sitting>()
