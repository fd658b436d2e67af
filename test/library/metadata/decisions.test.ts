import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { LARGEST_NFO_BYTES, parseNfo } from '../../../server/library/metadata/nfo/parse.ts'
import { factsFromTags } from '../../../server/library/metadata/tags.ts'
import { bestMatch } from '../../../server/library/metadata/tmdb/score.ts'
import { identify } from '../../../server/library/names/identify.ts'
import { retryDelayMs } from '../../../server/tmdb/client.ts'

const parse = (text: string) => parseNfo(Buffer.from(text))
const film = (inside: string) => parse(`<movie>${inside}</movie>`).film

describe('an NFO', () => {
  const full = `<?xml version="1.0" encoding="UTF-8"?>\n<movie>
    <set><name>Ports</name><title>Not this</title></set><title>Été &amp; Co</title><premiered>1982-05-01</premiered>
    <plot>One.\nTwo.</plot><genre>Drama / Crime</genre><mpaa>US:Rated PG-13</mpaa><director>A Director,</director>
    <ratings><rating max="10"><value>5</value></rating><rating max="100" default="true"><value>76</value></rating></ratings>
    <actor><name>Second</name><order>1</order></actor><actor><name>First</name><role>Pilot</role><order>0</order></actor>
    <uniqueid type="tmdb">12</uniqueid></movie>\nhttps://www.imdb.com/title/tt0000034/`

  it.each(['utf-8', 'utf-16le', 'utf-32be', 'windows-1252'])(
    'reads the same in %s, in any case and line ending',
    (encoding) => {
      const shouted = full.replace(/<\/?\w+/g, (tag) => tag.toUpperCase())
      for (const text of [full, shouted, full.replaceAll('\n', '\r\n'), full.replaceAll('\n', '\r')]) {
        expect(parseNfo(iconv.encode(text, encoding)).film).toEqual({
          title: 'Été & Co',
          year: 1982,
          releaseDate: '1982-05-01',
          overview: 'One.\nTwo.',
          genres: ['Drama', 'Crime'],
          ageRating: 'PG-13',
          rating: 7.6,
          credits: [
            { name: 'A Director', role: 'DIRECTOR' },
            { name: 'First', role: 'ACTOR', character: 'Pilot' },
            { name: 'Second', role: 'ACTOR' },
          ],
          ids: { tmdb: '12', imdb: 'tt0000034' },
        })
      }
    },
  )

  it.each([
    ['<title>Salt & Sand <3</title>', { title: 'Salt & Sand <3' }],
    ['<title>Open<year>1999</year>', { title: 'Open', year: 1999 }],
    ['<title>Caf&eacute; &#233;</title></stray>', { title: 'Café é' }],
    ['<plot>A <i>fine</i> day.<br>Next</plot>', { overview: 'A fine day.\nNext' }],
    ['<plot><![CDATA[1 < 2]]></plot><!-- <title>No</title> -->', { overview: '1 < 2' }],
    ['<title/><year>0</year><rating>-1</rating><premiered>1969-12-31</premiered><id>55</id><tmdbid>0</tmdbid>', {}],
    ['<rating>7,5</rating><id>tt0000034</id>', { rating: 7.5, ids: { imdb: 'tt0000034' } }],
    ['<thumb>http://example.com/a.jpg</thumb><thumb>https://image.tmdb.org.example.com/t/p/w5/a.jpg</thumb>', {}],
    ['<thumb>https://image.tmdb.org/t/p/original/a.jpg</thumb>', { poster: { from: 'tmdb', path: '/a.jpg' } }],
  ])('reads %s', (inside, facts) => expect(film(inside)).toEqual(facts))

  it('takes links alone, but no text art and no album', () => {
    const link = 'https://www.imdb.com/title/tt0000034'
    expect(parse(`https://www.themoviedb.org/movie/12-x\r\n${link}`).film).toEqual({
      ids: { tmdb: '12', imdb: 'tt0000034' },
    })
    expect(parse('https://thetvdb.com/?tab=series&id=77').series).toEqual({ ids: { tvdb: '77' } })
    expect(parse(`${'█▓▒░ GROUP ░▒▓█\n'.repeat(20)}${link}`)).toEqual({})
    expect(parse('<album><title>Songs</title></album>')).toEqual({})
  })

  it('expands no entity', () => {
    const declared = '<!DOCTYPE movie [<!ENTITY a "boom"><!ENTITY b "&a;&a;">]><movie><title>&b;</title></movie>'
    expect(parse(declared).film).toEqual({ title: '&b;' })
  })

  it.each(['<a>', '<', '&', ' ', '<genre>x</genre>', '<episodedetails/>', '</x>', 'é'])(
    'may be full of %s',
    (piece) => {
      const filler = piece.repeat(LARGEST_NFO_BYTES / piece.length - 40)
      expect(parseNfo(Buffer.from(`<movie><year>1999</year><plot>${filler}`, 'latin1')).film?.year).toBe(1999)
    },
  )

  it('never throws, however it is cut and shuffled', () => {
    const roots = ['<movie>', '<tvshow>', '<season>', '<episodedetails>', '<![CDATA[', '<!--']
    const piece = fc.oneof(fc.constantFrom(...roots, ...full.split(/(?=<)/)), fc.string({ unit: 'binary' }))
    const encoding = fc.constantFrom('utf8', 'latin1', 'utf16le' as const)
    const parses = (pieces: string[], as: BufferEncoding) =>
      typeof parseNfo(Buffer.from(pieces.join(''), as)) === 'object'
    fc.assert(fc.property(fc.array(piece, { size: 'medium' }), encoding, parses), { seed: 1, numRuns: 300 })
  })
})

describe('a title tag', () => {
  const titleOf = (title: string, file = 'Harbour (1982).mkv') => factsFromTags({ title }, file, identify(file)).title

  it.each([
    'Harbour.1982.1080p.BluRay.x264-GRP',
    'Harbour (1982) WEB-DL',
    'Harbour 1982 - GRP',
    'Encoded by Someone',
    'www.example.com',
    'Example.org - Harbour',
    'HARBOUR_DISC_1',
    'Untitled',
    'Lavf58.29',
  ])('is not %s', (title) => expect(titleOf(title)).toBeUndefined())

  it.each(['Harbour: The Return', 'L.A. Story', 'Été 85', 'Mr. Nobody'])('may be %s', (title) =>
    expect(titleOf(title)).toBe(title),
  )

  it("is not the file's name, nor the series'", () => {
    expect([titleOf('clip 7', 'clip_7.mp4'), titleOf('Tides', 'Tides S01E01 - Ebb.mkv')]).toEqual([
      undefined,
      undefined,
    ])
  })
})

it.each([
  ['The Harbour', 1982, ['Harbour|2011|900', 'Harbour|1982|5'], 1],
  ['Harbour 2', 1983, ['Harbour II|1982|5'], 0],
  ['Harbour', 1982, ['Harbour: A Tale|1982|5'], 0],
  ['Harbour', null, ['Harbour|1982|900', 'Harbour|2011|5'], 0],
  ['Harbour', null, ['Harbour|1982|90', 'Harbour|2011|50'], null],
  ['Harbour', 1990, ['Harbour|1982|900'], null],
  ['Harbour', 1982, ['Harbour Lights|1982|900'], null],
  ['Harbour', 1982, ['Harbour|1982|1', 'Harbour|1983|900'], null],
])('matches %s (%s) among %j with %s', (title, year, results, expected) => {
  const candidates = results.map((result, at) => {
    const [name, released, votes] = result.split('|')
    return { id: String(at), title: name, year: Number(released), votes: Number(votes) }
  })
  expect(bestMatch({ title, year }, candidates)?.id).toBe(expected?.toString())
})

it('waits as long as Retry-After says, or else backs off', () => {
  const headers = ['3', new Date(9000).toUTCString(), null]
  expect(headers.map((header) => retryDelayMs(header, 2, 4000))).toEqual([3000, 5000, 1000])
})
