/** True the first time on this device. Where nothing can be remembered it is never true, rather than always. */
export function isFirstShowing(name: string): boolean {
  const key = `velour-hint:${name}`
  try {
    const isFirst = localStorage.getItem(key) === null
    localStorage.setItem(key, 'shown')
    return isFirst
  } catch {
    return false
  }
}
