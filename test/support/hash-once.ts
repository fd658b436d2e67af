// Nearly every test begins by making the same accounts and signing them in, and argon2 is slow on purpose.
import { createRequire } from 'node:module'

// Its exports can be replaced only this way, and only before anything has imported them.
const argon2 = createRequire(import.meta.url)('@node-rs/argon2')
let preparations = 0

for (const name of ['hash', 'verify']) {
  const compute = argon2[name]
  const results = new Map<string, unknown>()
  argon2[name] = (...args: unknown[]) => {
    if (preparations === 0) return compute(...args)
    const key = JSON.stringify(args)
    if (!results.has(key)) results.set(key, compute(...args))
    return results.get(key)
  }
}

/** While `prepare` runs, argon2 repeats its earlier answers. Whatever a test does itself is computed afresh. */
export async function hashingOnce<Result>(prepare: () => Promise<Result>) {
  preparations++
  try {
    return await prepare()
  } finally {
    preparations--
  }
}
