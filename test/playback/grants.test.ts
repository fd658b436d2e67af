import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readGrant, signGrant } from '../../server/playback/grants.ts'

const key = Buffer.from('one key')
const grant = {
  playbackId: 'p',
  signInId: 's',
  fileId: 'f',
  stamp: '1',
  renditions: [],
  audioIndex: null,
  burnSubtitle: 'e2',
  hardware: false,
  expiresAt: 1000,
}
const signed = signGrant(key, grant)

test('a grant holds until it expires', () => {
  expect(readGrant(key, signed, 999)).toEqual(grant)
  expect(() => readGrant(key, signed, 1000)).toThrow('has expired')
})

test('a grant that was changed, or that another server signed, is refused', () => {
  expect(() => readGrant(Buffer.from('another key'), signed, 0)).toThrow('not valid')
  const property = fc.property(fc.nat(signed.length), fc.string({ unit: 'binary', maxLength: 2 }), (at, text) => {
    const changed = signed.slice(0, at) + text + signed.slice(at + 1)
    fc.pre(changed !== signed)
    expect(() => readGrant(key, changed, 0)).toThrow('not valid')
  })
  fc.assert(property, { seed: 1 })
})

test('a grant stays short with every rung and forty audio tracks', () => {
  const rungs = [2160, 1080, 720, 480, 360].map((height) => `video-${height}p`)
  const renditions = [...rungs, ...Array.from({ length: 40 }, (_, n) => `audio-${n + 1}-surround`)]
  expect(signGrant(key, { ...grant, renditions }).length).toBeLessThan(300)
})
