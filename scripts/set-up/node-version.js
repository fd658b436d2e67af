/** The first release of each line that Prisma and Vite run on. */
const FIRST_SUPPORTED_MINOR = new Map([
  [20, 19],
  [21, Infinity],
  [22, 12],
])
const OLDEST_MAJOR = 20

/**
 * @param {string} version Such as "20.19.0".
 * @returns {string | null}
 */
export function nodeProblem(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (major >= OLDEST_MAJOR && minor >= (FIRST_SUPPORTED_MINOR.get(major) || 0)) return null
  return `Node ${version} is too old. Install Node 20.19, or 22.12 or later, from https://nodejs.org.`
}
