import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { searchRow } from '../../server/library/search/index-text.ts'
import { aroundEachSlip, withinOneSlip } from '../../server/library/search/typos.ts'
import { tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { startQuietServer, type TestServer } from '../support/server.ts'

const TITLES = [
  'Harbour',
  'Safe Harbour',
  'Harbourmaster',
  'Amélie',
  'Straße 9',
  '東京物語',
  '기생충',
  'Москва',
  'Up',
  'Spider-Boy',
  'Jaws',
]

describe('search', () => {
  let server: TestServer
  beforeAll(async () => {
    server = await startQuietServer()
    await server.addSource(await putVideos(tempFolder(), ...TITLES.map((title) => `${title} (2000).mkv`)))
    const [up] = await server.works({ search: 'up' })
    await server.mutate('updateWork', {
      id: up.id,
      originalTitle: 'Là-haut',
      credits: [{ name: 'Zoë Harbour', role: 'ACTOR' }],
    })
  })

  it.each([
    ['harbour', ['Harbour', 'Harbourmaster', 'Safe Harbour', 'Up']],
    ['HARBOUR safe', ['Safe Harbour']],
    ['ourma', ['Harbourmaster']],
    ['amelie', ['Amélie']],
    ['Ame\u0301lie', ['Amélie']],
    ['strasse 9', ['Straße 9']],
    ['東京', ['東京物語']],
    ['語', ['東京物語']],
    ['京東', []],
    ['생충', ['기생충']],
    ['МОСК', ['Москва']],
    ['j', ['Jaws']],
    ['spiderboy', ['Spider-Boy']],
    ['la haut', ['Up']],
    ['zoe', ['Up']],
    ['ameile', ['Amélie']],
    ['jwas', ['Jaws']],
    ['safe harbor', ['Safe Harbour']],
    ['xarbourmaster', ['Harbourmaster']],
    ['lighthouse', []],
    ['" OR * NEAR(', []],
    ['%', []],
    ['𞤀𞤣', []],
  ])('for %s finds %j', async (search, titles) => {
    expect(await server.titles({ search }, 'RELEVANCE')).toEqual(titles)
  })

  it('follows an edit', async () => {
    const [{ id }] = await server.works({ search: 'jaws' })
    await server.mutate('updateWork', { id, title: 'Teeth' })
    expect([await server.titles({ search: 'teeth' }), await server.titles({ search: 'jaws' })]).toEqual([['Teeth'], []])
    await server.mutate('updateWork', { id, unlock: ['TITLE'] })
    expect(await server.titles({ search: 'jaws' })).toEqual(['Jaws'])
  })

  it('puts equally good matches in natural order, and wants a word whole and not just its trigrams', async () => {
    const titles = ['Rocket 2', 'Rocket 10', 'Rock Market']
    await server.addSource(await putVideos(tempFolder(), ...titles.toReversed().map((title) => `${title} (2000).mkv`)))
    expect(await server.titles({ search: 'rocket' }, 'RELEVANCE')).toEqual(['Rocket 2', 'Rocket 10'])
  })

  it('takes the longest query, with a typo in every word', async () => {
    expect(await server.titles({ search: Array(5).fill('abcdefghij'.repeat(4).slice(1)).join(' ') })).toEqual([])
  })

  it('takes a query that folds into hundreds of words', async () => {
    expect(await server.titles({ search: 'ﷺ'.repeat(200) })).toEqual([])
  })

  it('refuses a very long query', async () => {
    await expect(server.titles({ search: 'a'.repeat(201) })).rejects.toThrow('200 characters')
  })
})

it('asks the index for every word that is one slip away', () => {
  const letter = fc.constantFrom(...'abcde')
  const slips = fc.tuple(fc.array(letter, { minLength: 5, maxLength: 9 }), fc.nat(), fc.nat(3), letter)
  const property = fc.property(slips, ([letters, place, kind, other]) => {
    const at = place % (letters.length - 1)
    const replacement = [
      [other, letters[at + 1]],
      [letters[at + 1]],
      [other, letters[at], letters[at + 1]],
      [letters[at + 1], letters[at]],
    ]
    const typed = letters.toSpliced(at, 2, ...(replacement[kind] as typeof letters)).join('')
    const { titles } = searchRow('', { title: letters.join('') })
    expect(withinOneSlip(typed, letters.join(''))).toBe(true)
    expect(aroundEachSlip(typed).some((pieces) => pieces.every((piece) => titles.includes(piece)))).toBe(true)
  })
  fc.assert(property, { seed: 7 })
})
