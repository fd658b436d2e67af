/** In the tab's own storage, so that it survives a reload and each tab has its own. */
const STORAGE_KEY = 'velour-queue'

interface Place {
  workIds: string[]
  index: number
}

/** Call before opening the player on `workIds[index]`. */
export function storeQueue(place: Place): void {
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(place))
}

function storedPlace(): Place | undefined {
  try {
    const place = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '') as Place
    return Array.isArray(place.workIds) ? place : undefined
  } catch {
    return undefined
  }
}

/** The works of a playlist that is being played through. They take the place of the next and previous episode. */
export class Queue {
  #place: Place | undefined = $state.raw()

  get isActive(): boolean {
    return this.#place !== undefined
  }

  /** Call with each work that the player is asked for. One from outside the queue ends it. */
  follow(workId: string): void {
    this.#place = storedPlace()
    if (this.idAt(0) !== workId) this.end()
  }

  idAt(step: number): string | undefined {
    return this.#place?.workIds[this.#place.index + step]
  }

  move(step: number): void {
    if (!this.#place) return
    this.#place = { ...this.#place, index: this.#place.index + step }
    storeQueue(this.#place)
  }

  end(): void {
    if (this.#place) sessionStorage.removeItem(STORAGE_KEY)
    this.#place = undefined
  }
}
