import { describe, expect, it } from 'vitest'
import { identify } from '../../../server/library/names/identify.ts'

describe('with no category given', () => {
  it.each([
    ['movies/Harbour.mkv', 'MOVIES', 'movie', 'Harbour'],
    ['4K Films/Harbour.mkv', 'MOVIES', 'movie', 'Harbour'],
    ['movies/Ferry.S01E01.mkv', 'SHOWS', 'episode', 'Ferry'],
    ['TV Shows/Ferry/Fog.mkv', 'SHOWS', 'episode', 'Ferry'],
    ['docs/Rocket 11/Rocket 11.mkv', 'DOCUMENTARIES', 'movie', 'Rocket 11'],
    ['docs/Oceans/Oceans 1of3 Deep.mkv', 'DOCUMENTARY_SERIES', 'episode', 'Oceans'],
    ['anime/Ferry/Ferry 12.mkv', 'ANIME', 'episode', 'Ferry'],
    ['anime/Movies/Sky Ferry 2 (1986).mkv', 'ANIME', 'movie', 'Sky Ferry 2'],
    ['courses/Knots/Welcome.mp4', 'COURSES', 'episode', 'Knots'],
    ['kids/Harbour (1999).mkv', 'MOVIES', 'movie', 'Harbour'],
    ['kids/Ferry/Season 1/01.mkv', 'SHOWS', 'episode', 'Ferry'],
    ['home videos/Winter 2019.mp4', 'OTHER', 'video', 'Winter 2019'],
    ['Harbour.720p.BluRay.mkv', 'MOVIES', 'movie', 'Harbour'],
    ['Harbour cd1.avi', 'MOVIES', 'movie', 'Harbour'],
    ['Harbour-trailer.mp4', 'MOVIES', 'movie', 'Harbour'],
    ['Star Ferry Episode 4 (1977).mkv', 'MOVIES', 'movie', 'Star Ferry Episode 4'],
    ['6x6 (2019).mkv', 'MOVIES', 'movie', '6x6'],
    ['Show 2 - 01.mkv', 'SHOWS', 'episode', 'Show 2'],
    ['Ferry.2020.03.14.720p.mkv', 'SHOWS', 'episode', 'Ferry'],
    ['Ferry (2020)/01 - Fog.mkv', 'SHOWS', 'episode', 'Ferry'],
    ['[Grp] Show - 01 (BD 1080p).mkv', 'ANIME', 'episode', 'Show'],
    ['Knots/10 Hitches.mp4', 'COURSES', 'episode', 'Knots'],
    ['Holiday (2019)/IMG_1984.MOV', 'OTHER', 'video', 'IMG 1984'],
    ['VID_20190704_120000.mp4', 'OTHER', 'video', 'VID 20190704 120000'],
    ['Holiday 2019/Beach.mp4', 'OTHER', 'video', 'Beach'],
    ['Birthday 2019-07-04.mp4', 'OTHER', 'video', 'Birthday 2019-07-04'],
    ['Birthday.mp4', 'OTHER', 'video', 'Birthday'],
  ])('%s', (path, category, kind, title) => {
    expect(identify(`Videos/${path}`)).toMatchObject({ category, kind, title })
  })
})

describe('courses', () => {
  it('numbers lessons in natural order', () => {
    const lessons = ['01 - Introduction', '2. Loops', 'Lesson 3 Bends', '12 - Summary'].map((name) =>
      identify(`Knots/${name}.mp4`),
    )
    expect(
      lessons.map(({ category, title, episodes, episodeTitle }) => [category, title, episodes, episodeTitle]),
    ).toEqual([
      ['COURSES', 'Knots', [1], 'Introduction'],
      ['COURSES', 'Knots', [2], 'Loops'],
      ['COURSES', 'Knots', [3], 'Bends'],
      ['COURSES', 'Knots', [12], 'Summary'],
    ])
  })

  it('reads sections', () => {
    expect(identify('Videos/Sheets 2019/02 - Basics/03 - Export to MP4.mp4')).toMatchObject({
      title: 'Sheets 2019',
      season: 2,
      seasonTitle: 'Basics',
      episodes: [3],
      episodeTitle: 'Export to MP4',
    })
  })
})

describe('with a category given', () => {
  it.each(['Film (1999)-trailer', 'sample', 'Film cd1', 'Ferry S01E01'])('OTHER leaves "%s" whole', (title) => {
    expect(identify(`Extras/${title}.mp4`, 'OTHER')).toMatchObject({
      kind: 'video',
      title,
      extra: null,
      part: null,
      sample: false,
    })
  })

  it('keeps to films or to episodes', () => {
    expect(identify('Ferry S01E01.mkv', 'MOVIES').kind).toBe('movie')
    expect(identify('Harbour (1999).mkv', 'SHOWS').kind).toBe('episode')
  })
})
