// Searches and filtered lists cost more in a larger library, so each is worked out once between changes.
import { createHash } from 'node:crypto'
import type { Database } from '../db/database.ts'
import { readRevision } from '../db/revision.ts'

/** In characters of JSON. The answers that were wanted least recently make room. */
const CAPACITY = 4_000_000
const LEAST_SIZE = 400

/**
 * The library at one revision. A question must name all that its answer depends on and the revision does not cover,
 * above all the viewer's conditions. Answers are shared, so they must not be changed.
 */
export interface Library {
  db: Database
  /** The revision of everyone's progress, for the questions that depend on it. */
  history: string
  remember<Answer>(question: unknown[], find: () => Promise<Answer>): Promise<Answer>
}

interface Entry<Answer = unknown> {
  revision: string
  answer: Promise<Answer>
  size: number
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64')
}

export class LibraryMemory {
  readonly #db: Database
  readonly #capacity: number
  readonly #entries = new Map<string, Entry>()
  #size = 0

  constructor(db: Database, capacity: number = CAPACITY) {
    this.#db = db
    this.#capacity = capacity
  }

  /** The revision is read before anything is worked out, so an answer is never older than its revision. */
  async open(): Promise<Library> {
    const { works, history } = await readRevision(this.#db)
    return { db: this.#db, history, remember: (question, find) => this.#recall(digestOf(question), works, find) }
  }

  #recall<Answer>(key: string, revision: string, find: () => Promise<Answer>): Promise<Answer> {
    const known = this.#entries.get(key) as Entry<Answer> | undefined
    if (known?.revision !== revision) return this.#learn(key, revision, find())
    this.#keep(key, known)
    return known.answer
  }

  /** It is kept while it is still being worked out, so that those who ask meanwhile share it. */
  #learn<Answer>(key: string, revision: string, answer: Promise<Answer>): Promise<Answer> {
    const isKept = (): boolean => this.#entries.get(key)?.answer === answer
    this.#keep(key, { revision, answer, size: LEAST_SIZE })
    answer.then(
      (found) => isKept() && this.#keep(key, { revision, answer, size: LEAST_SIZE + JSON.stringify(found).length }),
      () => isKept() && this.#forget(key),
    )
    return answer
  }

  #keep(key: string, entry: Entry): void {
    this.#forget(key)
    this.#entries.set(key, entry)
    this.#size += entry.size
    for (const oldest of this.#entries.keys()) {
      if (this.#size <= this.#capacity) break
      this.#forget(oldest)
    }
  }

  #forget(key: string): void {
    this.#size -= this.#entries.get(key)?.size ?? 0
    this.#entries.delete(key)
  }
}
