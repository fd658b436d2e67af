const POLL_MS = 250

/**
 * npm passes a signal on only to the shell that runs the script. Debian's shell dies of it and tells nobody, which
 * would leave a server running after `kill`. So losing the parent counts as SIGTERM.
 * @returns {void}
 */
export function stopWithNpm() {
  if (process.env.npm_package_name !== 'velour') return
  const parent = process.ppid
  const watch = setInterval(() => {
    if (process.ppid === parent) return
    clearInterval(watch)
    process.kill(process.pid, 'SIGTERM')
  }, POLL_MS)
  watch.unref()
}
