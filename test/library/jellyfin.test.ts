// @module-tag slow
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { changeTo, standingOf } from '../../server/library/jellyfin/standing.ts'
import { tempFolder } from '../support/files.ts'
import { fileItem, folderItem, idOf, type Item, mediaSource, TICKS } from '../support/jellyfin/items.ts'
import { API_KEY, GUEST, OWNER, PASSWORD, StandInJellyfin } from '../support/jellyfin/server.ts'
import { colourOf, putMp3, putPicture, putVideos, uniqueVideo } from '../support/media.ts'
import { startQuietServer, type TestServer } from '../support/server.ts'
import { endOf, filesIn } from '../transfers/rig.ts'

let server: TestServer
let jellyfin: StandInJellyfin
let id: string
const items = {} as Record<'port' | 'lighthouse' | 'holiday' | 'tides' | 'ebb' | 'flow' | 'band' | 'song', Item>

async function addFilms(films: string) {
  const file = '/srv/films/Port (1982)/Port (1982).mp4'
  const subtitle = {
    Type: 'Subtitle',
    Index: 2,
    Codec: 'subrip',
    Language: 'fra',
    IsExternal: true,
    IsForced: true,
  } as const
  const source = mediaSource(file, { Size: undefined })
  source.MediaStreams = [...source.MediaStreams!, subtitle, { ...subtitle, Index: 3, Codec: 'PGSSUB' }]
  items.port = fileItem('Movie', file, {
    Name: 'The Port',
    ProductionYear: 1982,
    PremiereDate: '1982-04-30T22:00:00.0000000Z',
    Overview: 'Boats come and go.',
    Genres: ['Drama'],
    CommunityRating: 7.44,
    OfficialRating: 'PG-13',
    People: [{ Name: 'An Actor', Type: 'Actor', Role: 'Pilot' }, { Type: 'Director' }],
    ImageTags: { Primary: 'a1' },
    MediaSources: [source],
  })
  jellyfin.bytes.set(items.port.Id, await uniqueVideo('.mp4'))
  jellyfin.bytes.set(`${items.port.Id}/2`, Buffer.from('WEBVTT\n\n00:01.000 --> 00:02.000\nOhé\n'))
  jellyfin.bytes.set(`${items.port.Id}/Primary`, fs.readFileSync(await putPicture(`${tempFolder()}/p.jpg`, 'red')))

  const [first, second, other] = ['cd1', 'cd2', '2160p'].map((name) => `D:\\Films\\Epic\\Epic - ${name}.mkv`)
  const MediaSources = [mediaSource(first!, { Name: 'DVD' }), mediaSource(other!, { Name: '2160p' })]
  const epic = fileItem('Movie', first!, { Name: 'Epic', PartCount: 2, MediaSources })
  jellyfin.parts.set(epic.Id, [fileItem('Video', second!)])
  for (const file of [second!, other!]) jellyfin.bytes.set(idOf(file), Buffer.from(file))

  items.lighthouse = fileItem('Movie', '/srv/films/Le Phare (1990).mkv', { Name: 'The Lighthouse' })
  const link = '/srv/films/Link.strm'
  const odd = { Name: 7, ProductionYear: 'soon', Genres: 'none', ProviderIds: { Tmdb: 'x' } } as never
  const leftOut = [
    fileItem('Movie', link, { MediaSources: [mediaSource(link, { Protocol: 'Http' })] }),
    fileItem('Movie', '/srv/films/Empty.mkv', { MediaSources: [] }),
    fileItem('Movie', '/srv/films/Broken cd1.mkv', { PartCount: 2 }),
    { Type: 'Movie', Id: 'nonsense' } as const,
  ]
  const all = [items.port, epic, items.lighthouse, fileItem('Movie', '/srv/films/Odd.mkv', odd), ...leftOut]
  for (const item of all) jellyfin.add(films, item)
}

function addSeries(shows: string) {
  items.tides = jellyfin.add(shows, folderItem('Series', '/srv/tv/Tides', { Overview: 'In and out.' }))
  const season = jellyfin.add(items.tides.Id, folderItem('Season', '/srv/tv/Tides/Season 1', { IndexNumber: 1 }))
  const episode = (Name: string, IndexNumber: number, more = {}) => {
    const place = { SeriesId: items.tides.Id, SeasonId: season.Id, ParentIndexNumber: 1, IndexNumber }
    return jellyfin.add(season.Id, fileItem('Episode', `${season.Path}/${Name}.mkv`, { ...place, ...more }))
  }
  items.ebb = episode('Ebb', 1)
  items.flow = episode('Flow', 2, { IndexNumberEnd: 3 })
  episode('Unaired', 4, { LocationType: 'Virtual' })
}

async function addMusic(music: string) {
  items.band = jellyfin.add(music, folderItem('MusicArtist', '/srv/music/Band'))
  const by = { AlbumArtist: 'Band', AlbumArtists: [{ Id: items.band.Id, Name: 'Band' }] }
  const album = jellyfin.add(items.band.Id, folderItem('MusicAlbum', '/srv/music/Band/First', by))
  const track = (Name: string, IndexNumber: number) => {
    const tags = { ...by, AlbumId: album.Id, Album: 'First', IndexNumber }
    return jellyfin.add(album.Id, fileItem('Audio', `${album.Path}/${Name}.mp3`, tags))
  }
  items.song = track('Song', 1)
  jellyfin.bytes.set(track('Encore', 2).Id, fs.readFileSync(await putMp3(`${tempFolder()}/encore.mp3`)))
}

beforeAll(async () => {
  server = await startQuietServer({ patience: { retryDelaysMs: [1] } })
  jellyfin = await StandInJellyfin.start()
  const root = await putVideos(tempFolder(), 'Le Phare (1990).mkv', 'Tides/Tides S01E01.mkv', 'Home Videos/holiday.mkv')
  await putMp3(path.join(root, 'Music/Band/First/01.mp3'), { TIT2: 'Song', TPE1: 'Band', TALB: 'First', TRCK: '1' })
  await server.addSource(root)

  await addFilms(jellyfin.addLibrary('Films', 'movies'))
  addSeries(jellyfin.addLibrary('Shows', 'tvshows'))
  await addMusic(jellyfin.addLibrary('Music', 'music'))
  const Size = fs.statSync(path.join(root, 'Home Videos/holiday.mkv')).size
  const MediaSources = [mediaSource('/srv/home/holiday.mkv', { Size })]
  items.holiday = fileItem('Video', '/srv/home/holiday.mkv', { Name: 'Summer', MediaSources })
  jellyfin.add(jellyfin.addLibrary('Home', 'homevideos'), items.holiday)
  jellyfin.addLibrary('Collections', 'boxsets')
  id = await server.addSource(jellyfin.origin, { kind: 'JELLYFIN', jellyfin: { apiKey: API_KEY } })
})

async function workCalled(title: string, fields: string) {
  const work = await server.app.services.db.read.work.findFirst({ where: { title, present: true } })
  return server.work(work!.id, fields)
}

describe('a scan of Jellyfin', () => {
  it('lists what has a file, and fetches none', async () => {
    const titles = await server.titles({ sourceId: id, kinds: ['MOVIE', 'VIDEO', 'EPISODE', 'TRACK'] })
    expect(titles.join()).toBe('Ebb,Encore,Epic,Flow,The Lighthouse,Odd,The Port,Song,Summer')
    expect(jellyfin.requests.filter((request) => /^GET .*\/(stream|Images|Subtitles)/.test(request))).toEqual([])
  })

  it('brings details, artwork and subtitles', async () => {
    const details = 'year releaseDate overview genres rating ageRating credits { name character }'
    const { id: workId, poster, ...port } = await workCalled('The Port', `id poster { url } ${details}`)
    expect(port).toEqual({
      year: 1982,
      releaseDate: '1982-05-01',
      overview: 'Boats come and go.',
      genres: ['Drama'],
      rating: 7.4,
      ageRating: 'PG-13',
      credits: [{ name: 'An Actor', character: 'Pilot' }],
    })
    expect(await colourOf(await server.bytes(poster.url))).toBe('red')
    const { subtitles } = await server.mutate('startPlayback', { workId }, 'subtitles { url language forced }')
    expect(subtitles).toMatchObject([{ language: 'fr', forced: true }])
    expect(String(await server.bytes(subtitles[0].url))).toContain('Ohé')
  })

  it('gives files that can be downloaded and listened to', async () => {
    const order = { workId: (await workCalled('The Port', 'id')).id, quality: 'ORIGINAL' }
    const [{ parts }] = await server.mutate('requestDownloads', order, 'parts { url }')
    expect((await server.bytes(parts[0].url)).equals(jellyfin.bytes.get(items.port.Id)!)).toBe(true)
    const { url } = await server.mutate('startPlayback', { workId: (await workCalled('Encore', 'id')).id }, 'url')
    expect(String(await server.bytes(url))).toMatch(/^ID3/)
  })

  it('gives files that can be imported with their subtitles', async () => {
    const folder = tempFolder()
    const destinationId = await server.addSource(folder, { writable: true })
    const port = await workCalled('The Port', 'id files { id }')
    const job = await server.mutate('importFile', { fileId: port.files[0].id, destinationId })
    expect(await endOf(server, job.id)).toEqual({ state: 'COMPLETED', error: null })
    const stem = 'The Port (1982)/The Port (1982)'
    expect(filesIn(folder)).toEqual([`${stem}.fra.forced.vtt`, `${stem}.mp4`])
    expect(fs.readFileSync(path.join(folder, `${stem}.mp4`)).equals(jellyfin.bytes.get(items.port.Id)!)).toBe(true)
    expect((await server.work(port.id, 'sources { kind }')).sources).toEqual([{ kind: 'JELLYFIN' }, { kind: 'LOCAL' }])
  })

  it('fetches each version and part by its own id', async () => {
    const { db, storages } = server.app.services
    const epic = await workCalled('Epic', 'duration files { path label part }')
    const file = (label: string, part: number | null) =>
      epic.files.find((one: any) => one.label === label && one.part === part)
    const [encore] = (await workCalled('Encore', 'files { path label }')).files
    expect([epic.duration, epic.files.length, encore.label]).toEqual([40, 3, 'MP3 64'])

    const storage = storages.of(await db.read.source.findUniqueOrThrow({ where: { id } }))
    const read = async ({ path }: { path: string }) => (await storage.stream(path).toArray()).join('')
    expect(await read(file('DVD', 2))).toContain('cd2')
    expect(await read(file('2160p', null))).toContain('2160p')
  })

  it('joins local copies', async () => {
    for (const title of ['The Lighthouse', 'Tides', 'Ebb', 'Band', 'First', 'Song']) {
      expect((await workCalled(title, 'sources { kind }')).sources, title).toHaveLength(2)
    }
    expect(await workCalled('Flow', 'number endNumber')).toEqual({ number: 2, endNumber: 3 })
  })

  it('picks up changes, and keeps the file of an item that has turned odd', async () => {
    const { MediaSources } = items.flow
    items.flow.MediaSources = 'odd' as never
    items.tides.Overview = 'Up and down.'
    await server.rescan(id)
    items.flow.MediaSources = MediaSources
    expect(await workCalled('Tides', 'overview')).toEqual({ overview: 'Up and down.' })
    expect(await workCalled('Flow', 'files { missing }')).toEqual({ files: [{ missing: false }] })
  })

  it('reads every page of the chosen libraries, and loses nothing when the pages shift', async () => {
    const other = await StandInJellyfin.start()
    const [many, unwanted] = [other.addLibrary('Many', 'movies'), other.addLibrary('Unwanted', 'movies')]
    for (let n = 0; n < 205; n++) other.add(many, fileItem('Movie', `/many/Film ${n}.mkv`))
    other.add(unwanted, fileItem('Movie', '/unwanted/Unwanted.mkv'))
    const place = { location: other.origin, jellyfin: { apiKey: API_KEY, libraryIds: [many] } }
    expect(await server.mutate('findJellyfinLibraries', place, 'name')).toEqual([
      { name: 'Many' },
      { name: 'Unwanted' },
    ])
    const sourceId = await server.addSource(other.origin, { kind: 'JELLYFIN', ...place })
    const count = () => server.app.services.db.read.mediaFile.count({ where: { sourceId, missing: false } })
    expect(await count()).toBe(205)

    // The total stays the same, and two films slip back onto the page that has been read.
    other.beforeListing = (query) => {
      if (query.get('startIndex') === '0') return
      other.beforeListing = null
      other.items.splice(0, 3)
      for (const name of 'abc') other.add(many, fileItem('Movie', `/many/New ${name}.mkv`))
    }
    await server.rescan(sourceId)
    expect(await count()).toBe(208)
    await server.rescan(sourceId)
    expect(await count()).toBe(205)

    await server.mutate('updateSource', { id: sourceId, jellyfin: { username: 'guest', password: PASSWORD } })
    const users = await server.gql('query($id: ID!) { jellyfinUsers(sourceId: $id) { name } }', { id: sourceId })
    expect(users).toEqual([{ name: 'guest' }])
  })
})

describe('an import of watched state', () => {
  const PLAYED_AT = '2020-03-04T05:06:07.000Z'
  const SUMMARY = 'watched inProgress liked unchanged notFound notFoundTitles'

  it('adds what is newer, can be repeated, and outlives the source', async () => {
    const played = { Played: true, PlayCount: 3, LastPlayedDate: '2020-03-04T05:06:07.0000000Z' }
    jellyfin.setUserData(GUEST, items.lighthouse, { ...played, IsFavorite: true })
    jellyfin.setUserData(GUEST, items.port, played)
    jellyfin.setUserData(GUEST, items.holiday, { Played: true })
    jellyfin.setUserData(GUEST, items.ebb, {
      PlaybackPositionTicks: 7 * TICKS,
      PlayCount: 1,
      LastPlayedDate: PLAYED_AT,
    })
    jellyfin.setUserData(GUEST, items.tides, { IsFavorite: true })
    jellyfin.setUserData(GUEST, items.band, { IsFavorite: true })
    jellyfin.setUserData(GUEST, jellyfin.add(idOf('Films'), fileItem('Movie', '/srv/Unscanned.mkv')), played)
    jellyfin.setUserData(OWNER, items.flow, played)

    const member = await server.addMember()
    const [lighthouse, port, ebb, flow, tides, band] = await Promise.all(
      ['The Lighthouse', 'The Port', 'Ebb', 'Flow', 'Tides', 'Band'].map(
        async (title) => (await workCalled(title, 'id')).id,
      ),
    )
    const stateOf = (workId: string) =>
      member.work(workId, 'reaction progress { position completed playCount updatedAt }')
    await member.mutate('saveProgress', { workId: port, position: 5 }, 'position')
    const input = { sourceId: id, jellyfinUserId: GUEST, userId: (await member.gql('{ viewer { id } }')).id }
    const run = (more = {}) => server.mutate('importJellyfinWatchedState', { ...input, ...more }, SUMMARY)

    const lacking = { notFound: 1, notFoundTitles: ['Unscanned'] }
    expect(await run()).toEqual({ watched: 2, inProgress: 1, liked: 3, unchanged: 1, ...lacking })
    expect((await stateOf(port)).progress).toMatchObject({ position: 5, completed: false, playCount: 3 })
    expect((await stateOf(flow)).progress).toBeNull()
    await member.mutate('setReaction', { workId: band, reaction: null })
    expect(await run()).toEqual({ watched: 0, inProgress: 0, liked: 0, unchanged: 6, ...lacking })
    await expect(run({ jellyfinUserId: idOf('nobody') })).rejects.toThrow('no such Jellyfin user')
    await expect(run({ userId: 'nobody' })).rejects.toThrow('no such user')

    await server.gql('mutation($id: ID!) { removeSource(id: $id) }', { id })
    const progress = { position: 0, completed: true, playCount: 3, updatedAt: PLAYED_AT }
    expect(await stateOf(lighthouse)).toEqual({ reaction: 'LIKE', progress })
    expect((await stateOf(ebb)).progress).toEqual({ position: 7, completed: false, playCount: 0, updatedAt: PLAYED_AT })
    expect([(await stateOf(tides)).reaction, (await stateOf(band)).reaction]).toEqual(['LIKE', null])
    expect((await stateOf((await workCalled('holiday', 'id')).id)).progress).toMatchObject({ completed: true })
  })

  const now = new Date('2024-01-01')
  const stored = { position: 5, completed: false, playCount: 1, updatedAt: new Date('2022-01-01') }

  it.each([
    ['later', '2023-01-01', expect.objectContaining({ completed: true, position: 0, playCount: 1 })],
    ['earlier', '2021-01-01', null],
    ['at no known time', undefined, null],
    ['by a clock that runs ahead', '2030-01-01', null],
  ])('decides on what Jellyfin played %s', (_, LastPlayedDate, change) => {
    expect(changeTo(stored, standingOf({ Played: true, LastPlayedDate })!, now)).toEqual(change)
  })
})
