import { expect, test } from 'vitest'
import { adviceFor, type Device } from '../../client/offline/install/advice.ts'

const desktop: Device = { problem: null, standalone: false, canPrompt: false, userAgent: 'Macintosh', touchPoints: 0 }

test.each<[Partial<Device>, string]>([
  [{}, 'menu'],
  [{ touchPoints: 5 }, 'share-sheet'],
  [{ userAgent: 'iPhone', touchPoints: 5 }, 'share-sheet'],
  [{ userAgent: 'iPhone', touchPoints: 5, standalone: true }, 'installed'],
  [{ userAgent: 'iPhone', touchPoints: 5, problem: 'insecure' }, 'use-https'],
  [{ userAgent: 'Android', touchPoints: 5, canPrompt: true }, 'button'],
  [{ problem: 'untrusted' }, 'trust'],
])('%j is advised: %s', (device, advice) => {
  expect(adviceFor({ ...desktop, ...device })).toBe(advice)
})
