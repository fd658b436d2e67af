import { describe, expect, it } from 'vitest'
import { identify } from '../../../server/library/names/identify.ts'

const film = (path) => identify(path, 'MOVIES')

describe('title and year', () => {
  it.each([
    ['Harbour (1982).mkv', 'Harbour', 1982],
    ['Harbour 2049 (2017).mkv', 'Harbour 2049', 2017],
    ['Harbour.2049.2017.720p.BluRay.x264-GRP.mkv', 'Harbour 2049', 2017],
    ['Harbour 2049.mkv', 'Harbour 2049', null],
    ['1907 (2022).MKV', '1907', 2022],
    ['1907.720p.BluRay.mkv', '1907', null],
    ['Summer of 1984.mkv', 'Summer of 1984', null],
    ['(1998) Harbour.mkv', 'Harbour', 1998],
    ['Harbour.DVDRip.2010.avi', 'Harbour', 2010],
    ['Harbour 2013-12-09.mkv', 'Harbour 2013-12-09', null],
    ['Harbour, The (1982).mkv', 'The Harbour', 1982],
    ['Mr. Heron (2001).mkv', 'Mr. Heron', 2001],
    ['G.U.L.L.2013.720p.mkv', 'G.U.L.L.', 2013],
    ['(400) Days of Fog (2009).mkv', '(400) Days of Fog', 2009],
    ['[Static] 2 (2009).mkv', '[Static] 2', 2009],
    ['03 - Harbour (1982).mkv', 'Harbour', 1982],
    ['Sea_Saga-f02-Harbour.mkv', 'Harbour', null],
    ['www.example.com - Harbour.2010.720p.mkv', 'Harbour', 2010],
    ['[Grp] Sky Ferry [BD 1080p] [0A1B2C3D].mkv', 'Sky Ferry', null],
    ['grp-the.long.harbour.2016.1080p.mkv', 'the long harbour', 2016],
    ['Гавань (1982).mkv', 'Гавань', 1982],
    ['港（1982）.mkv', '港', 1982],
    ['Marée Haute (1982).mkv'.normalize('NFD'), 'Marée Haute', 1982],
  ])('%s', (path, title, year) => {
    expect(film(path)).toMatchObject({ kind: 'movie', title, year, extra: null, sample: false, part: null })
  })

  it.each([
    "Heron's Web",
    'Johnny French',
    'The Extended',
    'Extended Family',
    'The Long Short',
    'The Last Interview',
    'The Final Cut',
    'Uncut Stones',
    'The VHS Murders',
    'Blood Sample',
    'The Trailer',
    'Harbour Part 2',
    'Harbour Limited',
  ])('keeps every word of "%s"', (title) => {
    expect(film(`${title} (2011).mkv`)).toMatchObject({ title, year: 2011, part: null, extra: null, sample: false })
  })

  it.each([
    ['Le.Port.FRENCH.DVDRip.XviD-GRP.avi', 'Le Port'],
    ['Der.Hafen.German.2009.DL.1080p.BluRay.mkv', 'Der Hafen'],
    ['The.Quiet.German.2006.720p.mkv', 'The Quiet German'],
    ['Harbour.EXTENDED.2011.HDRip.mkv', 'Harbour'],
    ["Heron's Web 1080p.mkv", "Heron's Web"],
    ['Le Port (The Harbour) DVDRip.avi', 'Le Port'],
  ])('finds where the tags of %s begin', (path, title) => {
    expect(film(path).title).toBe(title)
  })
})

describe('folders', () => {
  it.each([
    ['Harbour (1982)/movie.mkv', 'Harbour', 1982],
    ['films\\Harbour (1982)\\harbour-final.mkv', 'Harbour', 1982],
    ['Harbour 1984 (2020)/Harbour 1984.mkv', 'Harbour 1984', 2020],
    ['Harbour.2010.720p-GRP/a8f3k2j4h5g6d7s8.mkv', 'Harbour', 2010],
    ['Harbour (1982)/BDMV/STREAM/00001.m2ts', 'Harbour', 1982],
    ['Harbour (1982)/Lantern (1990).mkv', 'Lantern', 1990],
    ['Best of 2019/Lantern.mkv', 'Lantern', null],
    ['Sea Trilogy (1999-2003)/Lantern.mkv', 'Lantern', null],
    ['Classics/Lantern.mkv', 'Lantern', null],
    ['Downloads/movie.mkv', 'movie', null],
  ])('%s', (path, title, year) => {
    expect(film(path)).toMatchObject({ title, year })
  })
})

describe('versions, parts and ids', () => {
  it.each([
    ['Film (1999).mkv', null, null, null],
    ['Film (1999) - 1080p.mkv', '1080p', null, null],
    ["Film (1999) - Director's Cut.mkv", "Director's Cut", "Director's Cut", null],
    ['Film (1999).web.mp4', 'web', null, null],
    ['Film (1999) {edition-Gold} - 1080p.mkv', 'Gold 1080p', 'Gold', null],
    ['Film (1999)/4K remaster.mkv', '4K remaster', null, null],
    ['Film (1999) - 720p - part2.mkv', '720p', null, 2],
    ['Film.1999.CD1.DVDRip.avi', 'DVDRip', null, 1],
    ['Film (1999) disc b.avi', null, null, 2],
    ['Film (1999)/CD2/Film.avi', null, null, 2],
  ])('%s', (path, versionLabel, edition, part) => {
    expect(film(path)).toMatchObject({ title: 'Film', year: 1999, versionLabel, edition, part })
  })

  it('reads parts with no year', () => {
    expect(['Film cd1.avi', 'Film cd2.avi'].map(film)).toMatchObject([
      { title: 'Film', part: 1 },
      { title: 'Film', part: 2 },
    ])
  })

  it('leaves a part that the folder shows to be in the title', () => {
    expect(film('Film Part 2 (2011)/Film Part 2.mkv')).toMatchObject({ title: 'Film Part 2', part: null })
  })

  it('gathers ids from folder and file', () => {
    expect(film('Film (1999) {tmdb-12}/Film (1999) [imdbid-tt0000034].mkv')).toMatchObject({
      title: 'Film',
      versionLabel: null,
      ids: { tmdb: '12', imdb: 'tt0000034' },
    })
  })
})

describe('extras and samples', () => {
  it.each([
    ['Film-trailer.mp4', 'TRAILER', 'Trailer'],
    ['Film (1999) - Trailer 2.mp4', 'TRAILER', 'Trailer 2'],
    ['Film (1999)/trailer.mp4', 'TRAILER', 'Trailer'],
    ['Film (1999)/Making Of-featurette.mp4', 'FEATURETTE', 'Making Of'],
    ['Film (1999)-behindthescenes.mp4', 'BEHIND_THE_SCENES', 'Behind the scenes'],
    ['Film (1999)/Extras/Boats.mkv', 'OTHER', 'Boats'],
    ['movies/Film/Deleted Scenes/Boats.mkv', 'DELETED_SCENE', 'Boats'],
    ['Film_(1999)-x01-Big_Boats.mkv', 'OTHER', 'Big Boats'],
  ])('%s', (path, kind, title) => {
    expect(film(path)).toMatchObject({ title: 'Film', extra: { kind, title } })
  })

  it('takes a folder of short films for a collection', () => {
    expect(film('movies/Shorts/Lamp (1986).mkv')).toMatchObject({ title: 'Lamp', extra: null })
  })

  it.each(['sample.mkv', 'Film-sample.mkv', 'Film.1999.720p.sample.mkv', 'Film (1999)/Sample/a.mkv'])(
    '%s is a sample',
    (path) => {
      expect(film(path).sample).toBe(true)
    },
  )
})
