/** The app cannot start offline without these. */
const NEEDED_TO_START = /^(?:Query(?:\.|%2e)(?:viewer|server)|User:)/

/** A running job changes ten times a second, and means nothing offline. */
export function isWorthKeeping(key: string): boolean {
  return !key.startsWith('Job:')
}

/** The fields of the GraphQL cache, within a size. Those that were last fetched longest ago go first. */
export class RecentEntries {
  readonly #entries = new Map<string, string>()
  readonly #mostCharacters: number
  #characters = 0

  constructor(mostCharacters: number) {
    this.#mostCharacters = mostCharacters
  }

  /** Oldest first. */
  list(): [string, string][] {
    return [...this.#entries]
  }

  /** An entry with no value is removed. */
  add(entries: [string, string | undefined][]): void {
    for (const [key, value] of entries) {
      this.#remove(key)
      if (value === undefined) continue
      this.#entries.set(key, value)
      this.#characters += key.length + value.length
    }
    for (const key of this.#entries.keys()) {
      if (this.#characters <= this.#mostCharacters) break
      if (!NEEDED_TO_START.test(key)) this.#remove(key)
    }
  }

  #remove(key: string): void {
    const value = this.#entries.get(key)
    if (value !== undefined) this.#characters -= key.length + value.length
    this.#entries.delete(key)
  }
}
