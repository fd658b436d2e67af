import { once } from 'node:events'
import type { Worker } from 'node:worker_threads'

/**
 * A thread that answers each message with one of its own. It starts when it is first asked, and ends after `idleMs`
 * without a question, which gives all its memory back.
 */
export class HelperThread<Question, Answer> {
  readonly #start: () => Worker
  readonly #idleMs: number
  #running: { worker: Worker; ended: AbortSignal } | undefined
  #idleTimer: NodeJS.Timeout | undefined

  constructor(start: () => Worker, idleMs: number) {
    this.#start = start
    this.#idleMs = idleMs
  }

  /** One question at a time. A thread that fails, or is cut short by `signal`, is ended, and the next is a new one. */
  async ask(question: Question, signal?: AbortSignal): Promise<Answer> {
    clearTimeout(this.#idleTimer)
    const { worker, ended } = (this.#running ??= this.#launch())
    try {
      worker.postMessage(question)
      const [answer] = (await once(worker, 'message', {
        signal: signal ? AbortSignal.any([ended, signal]) : ended,
      })) as [Answer]
      this.#idleTimer = setTimeout(() => this.end(), this.#idleMs).unref()
      return answer
    } catch (error) {
      this.end()
      throw error
    }
  }

  end(): void {
    clearTimeout(this.#idleTimer)
    void this.#running?.worker.terminate()
    this.#running = undefined
  }

  #launch(): { worker: Worker; ended: AbortSignal } {
    const worker = this.#start()
    const ending = new AbortController()
    // An error with no listener would end the server. The exit follows it.
    worker.on('error', () => {})
    worker.on('exit', () => {
      if (this.#running?.worker === worker) this.#running = undefined
      ending.abort()
    })
    // It holds the process open only while an answer is listened for.
    worker.unref()
    return { worker, ended: ending.signal }
  }
}
