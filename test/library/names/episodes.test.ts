import { describe, expect, it } from 'vitest'
import { identify } from '../../../server/library/names/identify.ts'

const show = (path) => identify(path, 'SHOWS')

describe('season and episodes', () => {
  it.each([
    ['Ferry.S02E09.720p.mkv', 2, [9]],
    ['Ferry-S02E09-404.avi', 2, [9]],
    ['Ferry S02E09-1080p.mkv', 2, [9]],
    ['Ferry - S02E09 - 10 Keys.mkv', 2, [9]],
    ['Ferry_S02_E09.mkv', 2, [9]],
    ['Ferry [2x09] Fog.mkv', 2, [9]],
    ['Ferry - 2.09 - Fog.mkv', 2, [9]],
    ['Ferry.209.HDTV.mkv', 2, [9]],
    ['Ferry [Cap.209].mkv', 2, [9]],
    ['Ferry Season 2 Episode 9.mkv', 2, [9]],
    ['Ferry Series 2 3of6.mkv', 2, [3]],
    ['Ferry Staffel 2 Folge 9.mkv', 2, [9]],
    ['Ferry Saison II Episode 9.mkv', 2, [9]],
    ['Ferry.2.Sezon.9.Bolum.mkv', 2, [9]],
    ['Ferry 2 сезон 9 серия.avi', 2, [9]],
    ['Ferry 第二季 第十二集.mp4', 2, [12]],
    ['[Grp] Ferry 2nd Season - 09 [720p].mkv', 2, [9]],
    ['Ferry.Part.Two.720p.mkv', 1, [2]],
    ['Ferry.S01E02E03.mkv', 1, [2, 3]],
    ['Ferry S01E02-E04.mkv', 1, [2, 3, 4]],
    ['Ferry S01E02-04.mkv', 1, [2, 3, 4]],
    ['Ferry S01E02+04.mkv', 1, [2, 4]],
    ['Ferry - 1x02 - 1x03 - Fog.mkv', 1, [2, 3]],
    ['Ferry.10203.hdtv.mkv', 1, [2, 3]],
    ['Ferry/Season 2/209 - Fog.mkv', 2, [9]],
    ['Ferry/Season 2/9 - 12 Geese.mkv', 2, [9]],
    ['Ferry/Series 2/Disc 1/09.mkv', 2, [9]],
    ['Ferry/Specials/01 - Fog.mkv', 0, [1]],
    ['Ferry.S02E09.720p-GRP/0a1b2c3d4e5f6a7b8c9d.mkv', 2, [9]],
    ['PRG-p027.90E20S.yrreF.mkv', 2, [9]],
  ])('%s', (path, season, episodes) => {
    expect(show(path)).toMatchObject({ kind: 'episode', title: 'Ferry', season, episodes })
  })
})

describe('numbers counted from the start', () => {
  it.each([
    ['[Grp] Show - 01 (BD 1080p).mkv', 'Show', [1]],
    ['Show 2 - 01.mkv', 'Show 2', [1]],
    ['Show 2 - 02.mkv', 'Show 2', [2]],
    ['[Grp]_Ferry_679_[720p].mkv', 'Ferry', [679]],
    ['[Grp] Ferry 100 - 03v2 [720p].mkv', 'Ferry 100', [3]],
    ['[Grp] Ferry - 100 Year Fog - 03.mkv', 'Ferry - 100 Year Fog', [3]],
    ['[Grp] 3x3 Geese - 03.mkv', '3x3 Geese', [3]],
    ['[Grp] Ferry - 01 ~ 03 [720p].mkv', 'Ferry', [1, 2, 3]],
    ['【字幕组】[渡船物语][Ferry Tales][12][1080P].mp4', 'Ferry Tales', [12]],
    ['[Grp] 渡し船 第4話.mkv', '渡し船', [4]],
    ['Ferry - 113 - S06E03 - Fog.mkv', 'Ferry', [113]],
    ['Ferry - S06E03-04 - 113-114.mkv', 'Ferry', [113, 114]],
  ])('%s', (path, title, absolute) => {
    expect(show(path)).toMatchObject({ title, absolute })
  })

  it('makes a special of a half number', () => {
    expect(show('[Grp] Ferry - 07.5 [720p].mkv')).toMatchObject({
      season: 0,
      episodes: [],
      episodeTitle: 'Episode 7.5',
    })
  })
})

describe('dates', () => {
  it.each([
    '2020.03.14',
    '2020-03-14',
    '2020_03_14',
    '20200314',
    '14.03.2020',
    '03-14-2020',
    '14th Mar 2020',
    'March 14, 2020',
    '2020年3月14日',
  ])('%s', (date) => {
    expect(show(`Ferry ${date} Fog.mkv`)).toMatchObject({
      title: 'Ferry',
      year: null,
      date: '2020-03-14',
      episodes: [],
    })
  })

  it('refuses a day that does not exist', () => {
    expect(show('Ferry 2021-02-30.mkv').date).toBeNull()
  })
})

describe('the series', () => {
  it.each([
    ['1907 (2022)/Season 1/01.mkv', '1907', 2022],
    ['tv/1907/1907.S01E01.mkv', '1907', null],
    ['tv/The Bureau (US)/Bureau.S01E01.mkv', 'The Bureau (US)', null],
    ['tv/Extras/Season 1/Extras S01E01.mkv', 'Extras', null],
    ['tv/Ferry/2019/2019-03-04.mkv', 'Ferry', null],
    ['tv/Home/Season 1/01.mkv', 'Home', null],
    ['Videos/tv/Ferry.2016.S01E01.mkv', 'Ferry', 2016],
    ['Comedy/Ferry.S01E01.mkv', 'Ferry', null],
    ['Star Ferry/Star Ferry Voyages S01E01.mkv', 'Star Ferry Voyages', null],
    ['Downloads/S01E01.mkv', '', null],
  ])('%s', (path, title, year) => {
    expect(show(path)).toMatchObject({ title, year, extra: null })
  })

  it.each([
    'Season 1/01.mkv',
    'Season 1/Contes du Bac S01E02.mkv',
    'ferry.tales.2019.s01e03.720p.mkv',
    'ft.s01e04.mkv',
    'Fog.mkv',
    'Ferry.Tales.S02.720p-GRP/grp-ft201.mkv',
    'Season 2021/Ferry Tales S2021E01.mkv',
    'Extras/Boats.mkv',
  ])('is the same for %s', (file) => {
    expect(show(`tv/Ferry Tales (2020) [tvdbid-7]/${file}`)).toMatchObject({
      title: 'Ferry Tales',
      year: 2020,
      ids: { tvdb: '7' },
    })
  })
})

describe('what follows the numbers', () => {
  it.each([
    ['Ferry - S01E01 - The French.mkv', 'The French', null, null],
    ['Ferry.S01E01.Herons.Web.720p.WEB.x264-GRP.mkv', 'Herons Web', '720p WEB x264-GRP', null],
    ['Ferry - S01E01 - Fog.web.mp4', 'Fog', 'web', null],
    ['Ferry 1x01 [720p] - Fog.mkv', 'Fog', '720p', null],
    ['Ferry - S01E01 - The Flood Part 2.mkv', 'The Flood Part 2', null, null],
    ['Ferry - S01E01 - Fog - part2.mkv', 'Fog', null, 2],
    ['Ferry S01E01b.mkv', null, null, 2],
    ['Ferry.S01E01.The.Sample.mkv', 'The Sample', null, null],
    ['Ferry - S01E01 - Trailer.mkv', 'Trailer', null, null],
    ['Ferry/Season 1/Fog over the bay.mkv', 'Fog over the bay', null, null],
  ])('%s', (path, episodeTitle, versionLabel, part) => {
    expect(show(path)).toMatchObject({ title: 'Ferry', episodeTitle, versionLabel, part, extra: null, sample: false })
  })
})
