import fc from 'fast-check'
import { expect, it } from 'vitest'
import { nameFromBytes, nameToBytes, readableName } from '../../server/sources/raw-names.ts'

it('turns any bytes into storable text and back', () => {
  const piece = fc.oneof(
    fc.uint8Array(),
    fc.constantFrom('é', '日本', '\uf7e8', '😀').map((text) => Buffer.from(text)),
  )
  const property = fc.property(fc.array(piece), (pieces) => {
    const bytes = Buffer.concat(pieces)
    const stored = Buffer.from(nameFromBytes(bytes)).toString()
    expect(nameToBytes(stored)).toEqual(bytes)
  })
  fc.assert(property, { seed: 232 })
})

it('shows stray bytes as Latin-1, and composes accents', () => {
  expect(readableName(nameFromBytes(Buffer.from('Crème', 'latin1')))).toBe('Crème')
  expect(readableName('Cafe\u0301')).toBe('Café')
})
