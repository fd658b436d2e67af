import { build } from '../set-up/build.js'

/** @returns {Promise<void>} */
export function run() {
  return build([])
}
