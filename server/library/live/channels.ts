import type { Viewer } from '../../accounts/viewer.ts'
import type { Source, Work } from '../../db/models.ts'
import type { Foundations } from '../../foundations.ts'
import { foldersWithin } from '../sources/nesting.ts'
import { browsableWorks } from '../works/filters.ts'
import { type Broadcast, findBroadcast } from './broadcast.ts'
import { PlaylistReader } from './playlist-reader.ts'

const LOOK_EVERY_MS = 2000
const NOTHING: Broadcast = { programme: null, problem: null }

interface Followed {
  reader: PlaylistReader
  /** What open apps were last told. */
  announced: string
  looking?: Promise<unknown>
  /** The look that waits for the one under way. */
  next?: Promise<Broadcast>
}

/** Knows what each channel is broadcasting. It looks rather than watches, since a crash of the encoder is no event. */
export class Channels {
  readonly #foundations: Foundations
  readonly #followed = new Map<string, Followed>()
  readonly #timer: NodeJS.Timeout
  #sources: Source[] | undefined
  #changes = 0
  #round: Promise<void> | undefined

  constructor(foundations: Foundations) {
    this.#foundations = foundations
    foundations.events.on('sourcesChanged', this.#forgetSources)
    this.#timer = setInterval(() => this.#startRound(), LOOK_EVERY_MS).unref()
  }

  async close(): Promise<void> {
    clearInterval(this.#timer)
    this.#foundations.events.off('sourcesChanged', this.#forgetSources)
    await this.#round
  }

  /** Null for a work that is not a channel, or whose source is gone or turned off. */
  async readerOf(workId: string): Promise<PlaylistReader | null> {
    const source = await this.#sourceOf(workId)
    return source && this.#follow(source).reader
  }

  /** As it is now. */
  async broadcastOf(workId: string): Promise<Broadcast> {
    const source = await this.#sourceOf(workId)
    return source === null ? NOTHING : this.#look(source)
  }

  async isOnAir(workId: string): Promise<boolean> {
    return (await this.broadcastOf(workId)).programme?.onAir ?? false
  }

  async listOnAir(viewer: Viewer): Promise<Work[]> {
    const where = { kind: 'CHANNEL' as const, ...browsableWorks(viewer) }
    const channels = await this.#foundations.db.read.work.findMany({ where, orderBy: { sortKey: 'asc' } })
    const onAir = await Promise.all(channels.map(({ id }) => this.isOnAir(id)))
    return channels.filter((_channel, index) => onAir[index])
  }

  readonly #forgetSources = (): void => {
    this.#sources = undefined
    this.#changes++
  }

  /** Kept, so that a server without channels asks nothing of its database. */
  async #allSources(): Promise<Source[]> {
    const changes = this.#changes
    const sources = this.#sources ?? (await this.#foundations.db.read.source.findMany())
    if (changes === this.#changes) this.#sources = sources
    return sources
  }

  #sourceOf(workId: string): Promise<Source | null> {
    const works = { some: { workId, work: { kind: 'CHANNEL' as const } } }
    return this.#foundations.db.read.source.findFirst({ where: { category: 'LIVE', enabled: true, works } })
  }

  #follow({ id, location }: Source): Followed {
    if (this.#followed.get(id)?.reader.location !== location) this.#followed.delete(id)
    const followed = this.#followed.get(id) ?? { reader: new PlaylistReader(location), announced: stateOf(NOTHING) }
    this.#followed.set(id, followed)
    return followed
  }

  /** A look that is under way may have passed a change already, so whoever asks meanwhile shares the next. */
  #look(source: Source): Promise<Broadcast> {
    const followed = this.#follow(source)
    followed.next ??= Promise.allSettled([followed.looking]).then(() => {
      const look = this.#lookAndAnnounce(source, followed)
      followed.next = undefined
      followed.looking = look
      return look
    })
    return followed.next
  }

  async #lookAndAnnounce(source: Source, followed: Followed): Promise<Broadcast> {
    // A source inside this one keeps its broadcast, and its privacy, to itself.
    const locations = (await this.#allSources()).map((other) => other.location)
    const ofOthers = await foldersWithin(source.location, locations)
    const broadcast = await findBroadcast(followed.reader, (name) => source.recursive && !ofOthers.includes(name))
    if (stateOf(broadcast) !== followed.announced) this.#foundations.events.emit('libraryChanged', source.id)
    followed.announced = stateOf(broadcast)
    return broadcast
  }

  #startRound(): void {
    this.#round ??= this.#lookAtAll()
      .catch((error: unknown) => this.#foundations.log.error({ err: error }, 'Could not look at the live channels'))
      .finally(() => (this.#round = undefined))
  }

  async #lookAtAll(): Promise<void> {
    const live = (await this.#allSources()).filter((source) => source.enabled && source.category === 'LIVE')
    for (const id of this.#followed.keys()) if (!live.some((source) => source.id === id)) this.#followed.delete(id)
    await Promise.all(live.map((source) => this.#look(source)))
  }
}

function stateOf({ programme, problem }: Broadcast): string {
  return programme?.onAir ? 'on air' : `off air ${problem ?? ''}`
}
