import type { SubtitleFragment } from '../../api/generated/graphql.ts'
import type { Player } from '../player.svelte.ts'
import { burnIn, heardTrack } from '../switching.ts'
import { type Choice, textTrackFor } from './choice.ts'

export const SMALLEST_SCALE = 0.5
export const LARGEST_SCALE = 2
const SCALE_KEY = 'velour-subtitle-scale'

interface Adjustments {
  /** Seconds by which cues come later. */
  delay: number
  /** Empty when it is detected. */
  encoding: string
}

/** Which subtitles are on, and how they are shown. */
export class Subtitles {
  status: 'loading' | 'ready' | 'failed' = $state('ready')
  #scale = $state(storedScale())
  #choice: Choice | undefined = $state.raw()
  #lastOn: Choice | undefined
  /** By file and track. */
  readonly #adjustments: Record<string, Adjustments> = $state({})
  readonly #player: Player

  constructor(player: Player) {
    this.#player = player
  }

  get all(): SubtitleFragment[] {
    return this.#player.playback?.subtitles ?? []
  }

  get current(): SubtitleFragment | undefined {
    const burnt = this.all.find(({ key }) => key === this.#player.wishes.burnSubtitle)
    return burnt ?? textTrackFor(this.all, this.#fileId, this.#choice, heardTrack(this.#player)?.language)
  }

  get adjustments(): Adjustments {
    return this.#adjustments[this.#trackKey] ?? { delay: 0, encoding: '' }
  }

  /** The size of the letters, which belongs to the device. */
  get scale(): number {
    return this.#scale
  }

  set scale(scale: number) {
    this.#scale = scale
    try {
      localStorage.setItem(SCALE_KEY, String(scale))
    } catch {
      // Where storage is blocked, the size lasts until the player is closed.
    }
  }

  urlOf(format: 'url' | 'styledUrl'): string | undefined {
    const url = this.current?.[format] ?? undefined
    const { encoding } = this.adjustments
    return url && encoding ? this.#player.supplier.withEncoding(url, encoding) : url
  }

  /** Null is Off. */
  choose(subtitle: SubtitleFragment | null): void {
    if (this.current) this.#lastOn = { fileId: this.#fileId, subtitle: this.current }
    this.#choice = { fileId: this.#fileId, subtitle }
    burnIn(this.#player, subtitle?.url === null ? subtitle.key : undefined)
  }

  toggle(): void {
    if (this.current) return this.choose(null)
    this.choose(textTrackFor(this.all, this.#fileId, this.#lastOn) ?? this.all.find(({ url }) => url) ?? null)
  }

  adjust(changes: Partial<Adjustments>): void {
    this.#adjustments[this.#trackKey] = { ...this.adjustments, ...changes }
  }

  get #fileId(): string | undefined {
    return this.#player.playback?.file.id
  }

  get #trackKey(): string {
    return `${this.#fileId} ${this.current?.key}`
  }
}

function storedScale(): number {
  try {
    const scale = Number(localStorage.getItem(SCALE_KEY))
    return scale >= SMALLEST_SCALE && scale <= LARGEST_SCALE ? scale : 1
  } catch {
    return 1
  }
}
