import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readGrant, signGrant } from '../../server/playback/grants.ts'

const key = Buffer.from('one key')
const grant = { playbackId: 'p', signInId: 's', fileId: 'f', stamp: '1', renditions: [], expiresAt: 1000 }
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
