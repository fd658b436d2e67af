import { messageOf } from './errors.ts'

/** The state of something that a button or a form sets off. */
export class Action {
  busy = $state(false)
  error: string | undefined = $state()

  async run(task: () => Promise<unknown>): Promise<void> {
    if (this.busy) return
    this.busy = true
    this.error = undefined
    try {
      await task()
    } catch (error) {
      this.error = messageOf(error)
    } finally {
      this.busy = false
    }
  }
}
