import { type ChildProcess, spawn } from 'node:child_process'

/**
 * Kills a process if the server dies without warning. An ffmpeg that writes to a pipe ends by itself then, but one that
 * writes a file would carry on. The guard is a shell that waits on a pipe from the server. Windows needs none.
 */
export function guardAgainstOrphaning(child: ChildProcess): void {
  if (process.platform === 'win32' || child.pid === undefined) return
  const script = 'read -r line || kill -9 "$0"'
  const guard = spawn('/bin/sh', ['-c', script, `${child.pid}`], { stdio: ['pipe', 'ignore', 'ignore'] })
  // Without a guard the work is still done.
  guard.on('error', () => undefined)
  guard.stdin.on('error', () => undefined)
  child.once('exit', () => guard.stdin.end('done\n'))
}
