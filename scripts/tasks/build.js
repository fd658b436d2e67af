import { build } from '../set-up/build.js'

/**
 * @param {string[]} steps All of them when none is named.
 * @returns {Promise<void>}
 */
export function run(steps) {
  return build(steps.length > 0 ? steps : undefined)
}
