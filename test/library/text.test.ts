import fc from 'fast-check'
import { expect, it } from 'vitest'
import { plainWords } from '../../server/library/names/text.ts'
import { fold } from '../../server/library/text.ts'

it('finds the same words in plain ASCII as it does beside an accent', () => {
  const property = fc.property(fc.string({ unit: 'binary-ascii' }), (text) => {
    expect(fold(`é ${text}`)).toBe(`e ${fold(text)}`.trim())
    expect(plainWords(`é ${text}`)).toEqual(['e', ...plainWords(text)])
  })
  fc.assert(property, { seed: 11, numRuns: 1000 })
})
