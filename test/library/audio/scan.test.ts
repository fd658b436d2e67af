// @module-tag slow
import fs from 'node:fs'
import path from 'node:path'
import iconv from 'iconv-lite'
import { beforeAll, expect, test } from 'vitest'
import { move, put, tempFolder } from '../../support/files.ts'
import { colourOf, ffmpeg, makeSound, putMp3, putPicture, putVideos } from '../../support/media.ts'
import { startQuietServer, type TestServer } from '../../support/server.ts'

let server: TestServer

beforeAll(async () => {
  server = await startQuietServer()
})

const inSource = (sourceId: string, kind: string, fields: string) => server.works({ sourceId, kinds: [kind] }, fields)

test('reads the tags, length and quality of every format', async () => {
  const root = tempFolder()
  const formats = {
    'a.mp3': [/^MP3 64$/],
    'b.flac': [/^FLAC 24\/96$/, '-ar', '96000', '-sample_fmt', 's32'],
    'c.m4a': [/^AAC \d+$/],
    'd.m4a': [/^ALAC 16\/44.1$/, '-c:a', 'alac'],
    'e.aac': [/^AAC \d+$/, '-write_id3v2', '1'],
    'f.ogg': [/^Vorbis \d+$/],
    'g.opus': [/^Opus \d+$/],
    'h.wav': [/^WAV 16\/44.1$/],
    'i.wma': [/^WMA \d+$/],
    'j.aiff': [/^AIFF 16\/44.1$/, '-write_id3v2', '1'],
    'k.mka': [/^Vorbis \d+$/],
    'l.mkv': [/^AC-3 \d+$/, '-c:a', 'ac3'],
  } as Record<string, [RegExp, ...string[]]>
  for (const [index, [name, [, ...more]]] of Object.entries(formats).entries()) {
    const tags = { title: `Sång ${index}`, artist: 'On/Off', album: 'Прибой', track: index + 1 }
    await makeSound(path.join(root, 'Some folder', name), { tags, more })
  }
  const sourceId = await server.addSource(root, { category: 'MUSIC' })

  const albums = await inSource(sourceId, 'ALBUM', 'title byline children { title byline number duration quality }')
  expect(albums).toMatchObject([{ title: 'Прибой', byline: 'On/Off' }])
  expect(albums[0].children).toEqual(
    Object.values(formats).map(([quality], index) => ({
      title: `Sång ${index}`,
      byline: 'On/Off',
      number: index + 1,
      duration: expect.closeTo(1, 0.5),
      quality: expect.stringMatching(quality),
    })),
  )
})

test('keeps a slash in ID3v2.3, reads code pages, prefers the front cover and lists a broken file', async () => {
  const root = tempFolder()
  const picture = async (type: number, colour: string) => {
    const bytes = fs.readFileSync(await putPicture(path.join(tempFolder(), 'picture.jpg'), colour))
    return Buffer.concat([Buffer.from('image/jpeg\0'), Buffer.of(type, 0), bytes])
  }
  const album = { TALB: 'Volts', TPE1: 'AC/DZ' }
  await putMp3(`${root}/Volts/1.mp3`, {
    ...album,
    TIT2: 'Niño',
    APIC: await picture(4, 'red'),
    APIC2: await picture(3, 'blue'),
  })
  await putMp3(`${root}/Volts/2.mp3`, { ...album, TIT2: iconv.encode('Тёмная ночь на реке', 'windows-1251') })
  await putMp3(`${root}/Volts/3.mp3`, { ...album, TIT2: Buffer.from('Żółć') })
  put(`${root}/Volts/4.mp3`, `ID3\x03\0\0\x7f\x7f\x7f\x7f${'rubbish '.repeat(100)}`)
  const sourceId = await server.addSource(root)

  const [volts] = await inSource(sourceId, 'ALBUM', 'parent { title poster { url } } children { title poster { url } }')
  expect(volts.parent.title).toBe('AC/DZ')
  expect(volts.children.map((track: any) => track.title)).toEqual(['Niño', 'Тёмная ночь на реке', 'Żółć'])
  expect(await colourOf(await server.bytes(volts.children[2].poster.url))).toBe('blue')
  expect(await colourOf(await server.bytes(volts.parent.poster.url))).toBe('blue')
  const broken = await server.gql('query($id: ID) { unreadableFiles(sourceId: $id) { nodes { path problem } } }', {
    id: sourceId,
  })
  expect(broken.nodes).toEqual([{ path: 'Volts/4.mp3', problem: expect.stringContaining('cannot be read') }])
})

test('an album or a book names its unreadable files, unless the folder is shared or out of sight', async () => {
  const root = tempFolder()
  for (const name of ['Reef/1', 'Reef/2', 'Audiobooks/Saga/1']) await putMp3(`${root}/${name}.mp3`)
  for (const TALB of ['Loose', 'Stray']) await putMp3(`${root}/Mixed/${TALB}.mp3`, { TALB, TPE1: TALB })
  for (const name of ['Reef/3.mp3', 'Reef/clip.mkv', 'Mixed/3.mp3', 'Audiobooks/Saga/2.mp3']) put(`${root}/${name}`, '')
  const sourceId = await server.addSource(root, { private: true })
  put(`${root}/Reef/2.mp3`, '')
  await server.rescan(sourceId)

  const works = await server.works({ sourceId, kinds: ['ALBUM', 'AUDIOBOOK'] }, 'id title damaged { name problem }')
  const empty = (name: string) => ({ name, problem: 'The file is empty.' })
  expect(works).toMatchObject([
    { title: 'Loose', damaged: [] },
    { title: 'Reef', damaged: [empty('2.mp3'), empty('3.mp3')] },
    { title: 'Saga', damaged: [empty('2.mp3')] },
    { title: 'Stray', damaged: [] },
  ])

  const member = await server.addMember('granted@example.com')
  await server.mutate('grantAccess', { workId: works[1].id, email: 'granted@example.com', level: 'VIEW' })
  expect(await member.work(works[1].id, 'damaged { name }')).toEqual({ damaged: [{ name: '2.mp3' }] })
})

test("tags that are too short to show their code page are read in their album's", async () => {
  const root = tempFolder()
  const titles = ['Koń', 'Mała łąka', 'Sen']
  for (const [index, title] of titles.entries()) {
    const [TALB, TIT2] = [iconv.encode('Jesień', 'windows-1250'), iconv.encode(title, 'windows-1250')]
    await putMp3(`${root}/Rip/${index + 1}.mp3`, { TALB, TIT2, TPE1: 'Ola' })
  }
  const albums = await inSource(await server.addSource(root), 'ALBUM', 'title children { title }')
  expect(albums).toEqual([{ title: 'Jesień', children: titles.map((title) => ({ title })) }])
})

test('duets leave an album with its artist, however their names are joined', async () => {
  const root = tempFolder()
  for (const [index, TPE1] of ['Fen', 'Fen; Moor', 'Fen with Heath', 'Fen / Bog'].entries()) {
    await putMp3(`${root}/Duets/${index + 1}.mp3`, { TALB: 'Duets', TPE1 })
  }
  expect(await inSource(await server.addSource(root), 'ALBUM', 'byline')).toEqual([{ byline: 'Fen' }])
})

test('an album keeps its works as it becomes a compilation, moves and is retagged', async () => {
  const root = tempFolder()
  const track = (folder: string, number: number, TPE1: string, TALB = 'Mix') =>
    putMp3(`${root}/${folder}/${number}.mp3`, { TALB, TPE1, TIT2: `Song ${number}`, TRCK: `${number}` })
  const albums = () => inSource(sourceId, 'ALBUM', 'id title parent { title } children { id progress { position } }')
  await track('Mix', 1, 'North')
  const sourceId = await server.addSource(root)
  const [{ id, children }] = await albums()
  await server.mutate('saveProgress', { workId: children[0].id, position: 0.5 }, 'position')
  const kept = { id: children[0].id, progress: { position: 0.5 } }

  await track('Mix', 2, 'South')
  await server.rescan(sourceId)
  expect(await albums()).toMatchObject([{ id, parent: { title: 'Various Artists' }, children: [kept, {}] }])
  expect(await inSource(sourceId, 'ARTIST', 'title')).toEqual([{ title: 'Various Artists' }])

  move(`${root}/Mix`, `${root}/Summer`)
  await server.rescan(sourceId)
  expect(await albums()).toMatchObject([{ id, children: [kept, {}] }])

  await track('Summer', 1, 'North', 'Summer Mix')
  await track('Summer', 2, 'North', 'Summer Mix')
  await server.rescan(sourceId)
  expect(await albums()).toMatchObject([{ id, title: 'Summer Mix', parent: { title: 'North' }, children: [kept, {}] }])
})

test('tracks that a tagger retags and moves at once keep their works, and so does their album', async () => {
  const root = tempFolder()
  const names = ['1.mp3', '2.flac', '3.m4a', '4.opus', '5.wav']
  for (const name of names) await makeSound(`${root}/Rip/${name}`)
  const sourceId = await server.addSource(root)
  const albums = () => inSource(sourceId, 'ALBUM', 'id title children { id title }')
  const [before] = await albums()

  for (const [index, name] of names.entries()) {
    const tags = ['album=Dunes', 'artist=Sand', `title=Dune ${index}`, `track=${index + 1}`]
    const retag = ['-i', `${root}/Rip/${name}`, '-c', 'copy', ...tags.flatMap((tag) => ['-metadata', tag])]
    const tagged = await ffmpeg(retag, `${root}/Sand/Dunes/Dune ${name}`)
    // ffmpeg writes the first frame of an MP3 anew, as no tagger does.
    if (name.endsWith('mp3')) put(tagged, Buffer.concat([split(tagged).tag, split(`${root}/Rip/${name}`).sound]))
  }
  fs.rmSync(`${root}/Rip`, { recursive: true })
  await server.rescan(sourceId)
  const children = before.children.map(({ id }: any, index: number) => ({ id, title: `Dune ${index}` }))
  expect(await albums()).toEqual([{ id: before.id, title: 'Dunes', children }])
})

function split(mp3: string) {
  const bytes = fs.readFileSync(mp3)
  const end = bytes.indexOf(0xff, 10)
  return { tag: bytes.subarray(0, end), sound: bytes.subarray(end) }
}

test('an MP3 that is named as another format is read as what it is', async () => {
  const root = tempFolder()
  for (const name of ['1.FLAC', '2.m4a', '3.wav']) await putMp3(`${root}/Odd/${name}`, { TIT2: 'Song' })
  const tracks = await inSource(await server.addSource(root), 'TRACK', 'title quality files { warning }')
  expect(tracks).toEqual(Array(3).fill({ title: 'Song', quality: 'MP3 64', files: [{ warning: null }] }))
})

test('other formats and a music video are versions of a track, and the sounds of a film are no album', async () => {
  const root = tempFolder()
  await putVideos(root, 'Tide/Shore/01 - Kelp.mp4', 'Harbour (1982)/Harbour (1982).mkv')
  const sourceId = await server.addSource(root)
  await putMp3(`${root}/Tide/Shore/01 - Kelp.mp3`, {})
  put(`${root}/Tide/Shore/01 - Kelp.lrc`, '[00:00.00]Words')
  await makeSound(`${root}/Tide/Shore [FLAC]/01 - Kelp.flac`)
  await putPicture(`${root}/Tide/artist.jpg`, 'red')
  await putPicture(`${root}/Tide/Shore/Cover.JPG`, 'green')
  await putMp3(`${root}/Harbour (1982)/theme.mp3`, {})
  await putMp3(`${root}/Harbour (1982)/Harbour (1982).de.mp3`, {})
  await server.rescan(sourceId)

  const tracks = await inSource(
    sourceId,
    'TRACK',
    'title quality duration files { label } parent { poster { url } parent { poster { url } } }',
  )
  const files = [{ label: 'FLAC 16/44.1' }, { label: 'MP3 64' }, { label: 'Video' }]
  expect(tracks).toMatchObject([{ title: 'Kelp', quality: 'FLAC 16/44.1', duration: expect.closeTo(1, 0.5), files }])
  expect(await server.titles({ sourceId })).toEqual(['Harbour', 'Kelp', 'Shore', 'Tide'])
  expect(await colourOf(await server.bytes(tracks[0].parent.poster.url))).toBe('green')
  expect(await colourOf(await server.bytes(tracks[0].parent.parent.poster.url))).toBe('red')
  const row = await server.app.services.db.read.mediaFile.findFirst({ where: { path: 'Tide/Shore/01 - Kelp.mp3' } })
  expect(row?.sidecars).toContainEqual(expect.objectContaining({ path: 'Tide/Shore/01 - Kelp.lrc' }))
})

test('a book is one timeline, which a part that comes later joins in its place', async () => {
  const root = tempFolder()
  const m4b = (file: string, titles: string[]) => {
    const chapters = titles.map((title, n) => `[CHAPTER]\nTIMEBASE=1/1\nSTART=${n}\nEND=${n + 1}\ntitle=${title}\n`)
    const list = put(path.join(tempFolder(), 'list.txt'), `;FFMETADATA1\n${chapters.join('')}`)
    return ffmpeg(['-f', 'lavfi', '-i', 'sine=d=2', '-i', list, '-map_chapters', '1', '-f', 'ipod'], `${root}/${file}`)
  }
  await m4b('Ann Reed/Own/Part 1.m4b', ['A', 'B'])
  await m4b('Ann Reed/Own/Part 2.m4b', ['C', 'D'])
  await m4b('Ann Reed/Whole/Whole 1.m4b', ['E', 'F', 'G', 'H'])
  await m4b('Ann Reed/Whole/Whole 2.m4b', ['E', 'F', 'G', 'H'])
  for (const part of [1, 10]) await putMp3(`${root}/Bo Lund/Saga/2 - Long Tale {Cy Moor}/Part ${part}.mp3`, {})
  const sourceId = await server.addSource(root, { category: 'AUDIOBOOKS' })
  const [{ id }] = await inSource(sourceId, 'AUDIOBOOK', 'id')
  await putMp3(`${root}/Bo Lund/Saga/2 - Long Tale {Cy Moor}/Part 2.mp3`, {})
  await server.rescan(sourceId)

  const books = await inSource(
    sourceId,
    'AUDIOBOOK',
    'id title byline seriesTitle seriesNumber files { part } chapters { title start }',
  )
  const timeline = (...titles: string[]) => titles.map((title, n) => ({ title, start: expect.closeTo(n, 0.5) }))
  expect(books).toMatchObject([
    {
      id,
      title: 'Long Tale',
      byline: 'Bo Lund',
      seriesTitle: 'Saga',
      seriesNumber: 2,
      files: [{ part: 1 }, { part: 2 }, { part: 3 }],
      chapters: timeline('Part 1', 'Part 2', 'Part 10'),
    },
    { title: 'Own', byline: 'Ann Reed', chapters: timeline('A', 'B', 'C', 'D') },
    { title: 'Whole', chapters: timeline('E', 'F', 'G', 'H') },
  ])
  expect(await server.titles({ search: 'cy moor' })).toEqual(['Long Tale'])
})

test('a file whose tags are damaged still plays, and is listed with the reason', async () => {
  const root = tempFolder()
  await putMp3(`${root}/Tide/Shore/01 - Kelp.mp3`, { TALB: 'Shore', TPE1: 'Tide' })
  const flac = fs.readFileSync(await makeSound(`${root}/Tide/Shore/02 - Foam.flac`))
  // The length of the encoder's name, which comes first among the tags.
  flac.writeUInt32LE(0x7fffffff, flac.indexOf('Lavf') - 4)
  put(`${root}/Tide/Shore/02 - Foam.flac`, flac)
  const sourceId = await server.addSource(root)

  const albums = await inSource(sourceId, 'ALBUM', 'children { title }')
  expect(albums).toEqual([{ children: [{ title: 'Kelp' }, { title: 'Foam' }] }])
  const { files } = await server.gql('{ health { files(finding: PARTLY_DAMAGED) { nodes { path warning } } } }')
  expect(files.nodes).toEqual([{ path: 'Tide/Shore/02 - Foam.flac', warning: expect.stringContaining('damaged') }])
})

test('a damaged cover is listed, and that of the next track stands for the album', async () => {
  const root = tempFolder()
  const picture = fs.readFileSync(await putPicture(path.join(tempFolder(), 'picture.jpg'), 'blue'))
  const APIC = Buffer.concat([Buffer.from('image/jpeg\0'), Buffer.of(3, 0), picture])
  await putMp3(`${root}/Reef/Torn/1.mp3`, { APIC: APIC.subarray(0, -40) })
  await putMp3(`${root}/Reef/Torn/2.mp3`, { APIC })
  const [album] = await inSource(await server.addSource(root), 'ALBUM', 'poster { url } children { files { warning } }')
  expect(await colourOf(await server.bytes(album.poster.url))).toBe('blue')
  expect(album.children.map((track: any) => track.files[0].warning)).toEqual([
    'Its cover cannot be shown. The picture is cut off.',
    null,
  ])
})

test('the watcher files a new disc together with the others', async () => {
  const root = tempFolder()
  const watching = await startQuietServer({ watch: true })
  await putMp3(`${root}/Mix/CD1/1.mp3`, { TALB: 'Mix', TPE1: 'North' })
  await watching.addSource(root)
  await putMp3(`${root}/Mix/CD2/1.mp3`, { TALB: 'Mix', TPE1: 'South' })
  await expect
    .poll(() => watching.works({ kinds: ['ALBUM'] }, 'byline children { disc }'))
    .toEqual([{ byline: 'Various Artists', children: [{ disc: 1 }, { disc: 2 }] }])
})
