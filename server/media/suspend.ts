import type { ChildProcess } from 'node:child_process'
import { guardAgainstOrphaning } from './orphan-guard.ts'

/** Gives a function that suspends the process, and returns another that wakes it. Windows has no signal for that. */
export function suspenderOf(child: ChildProcess): () => () => void {
  let isGuarded = false
  return () => {
    if (process.platform === 'win32' || !child.kill('SIGSTOP')) return () => undefined
    // A suspended process would never notice that its pipe has broken.
    if (!isGuarded) guardAgainstOrphaning(child)
    isGuarded = true
    return () => void child.kill('SIGCONT')
  }
}
