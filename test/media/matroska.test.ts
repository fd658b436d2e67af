import fs from 'node:fs/promises'
import fc from 'fast-check'
import { beforeAll, expect, test, vi } from 'vitest'
import { Ffmpeg } from '../../server/media/ffmpeg.ts'
import { matroskaKeyframes } from '../../server/media/keyframes/matroska.ts'
import { probeMatroska, probeOpenMatroska } from '../../server/media/matroska/probe.ts'
import { probe } from '../../server/media/probe.ts'
import { probeSchema } from '../../server/media/probe-summary.ts'
import { encode, H264, picture, PROGRAMS, saved, scratchFile, stored, tone } from '../support/hls.ts'

const PLAIN = {
  'every kind of sound, subtitles, chapters and tags': [
    '-map 1 -map 2 -map 3 -map 4 -map 5 -map 6 -map_chapters 7 -c:s:1 ass -map 6',
    '-metadata title=Fïlm -metadata COMMENT-ger=Gut -metadata creation_time=2020-02-03T04:05:06.789Z',
    '-metadata:s:a:0 language=pol -metadata:s:a:1 title=Commentary -disposition:a:2 default',
    '-disposition:s:0 forced -disposition:s:1 hearing_impaired',
  ].join(' '),
  'its headers repeated in the picture': '-x264-params repeat-headers=1',
  'the Main profile with no sound': '-profile:v main -r 25',
  'the Baseline profile': '-profile:v baseline -r 30000/1001 -map 1',
  'colours and a buffer model': '-color_trc bt709 -x264-params nal-hrd=vbr:vbv-maxrate=500:vbv-bufsize=500',
}
const UNUSUAL = {
  interlacing: '-flags +ildct',
  'wide pixels': '-aspect 16:9',
  'ten bits': '-pix_fmt yuv420p10le',
  'the full range': '-color_range pc',
  HLG: '-color_trc arib-std-b67',
  'HLG that only the first picture owns up to': '-x264-params alternative-transfer=arib-std-b67',
  'a rate that ffprobe rounds': '-r 60000/1001',
  'sound that starts after ffprobe has stopped looking': '-map 1 -bsf:a setts=ts=TS+6/TB',
  'a late start': '-output_ts_offset 7',
  'no duration': '-live 1',
  'two pictures': '-map 0',
  'another video codec': '-c:v mpeg4',
  'another sound codec': '-map 1 -c:a flac',
  'AAC that may be HE-AAC': '-map 1 -c:a aac -ar 24000 -ac 1',
  'an attachment': `-attach ${import.meta.filename} -metadata:s:t mimetype=text/plain`,
}
const files = new Map(Object.keys({ ...PLAIN, ...UNUSUAL }).map((name) => [name, scratchFile('a.mkv')]))

/** One process writes all these files, since starting it costs more than they do. */
async function encodeAll(inputs: string, outputs: [file: string, options: string][]) {
  const recipe = outputs.map(([file, options]) => `${options} ${file}`).join(' ')
  await encode('last.nut', `${inputs} ${recipe} -map 0 -t 0.1`)
}

beforeAll(async () => {
  // Sound is copied in, since newer encoders would state a delay, which is left to ffprobe.
  const forms = { 'a.ac3': '-ac 6', 'b.ac3': '-ac 1', 'a.eac3': '-ac 2', 'a.aac': '-ac 6', 'b.aac': '-ar 44100' }
  const sounds = Object.entries(forms).map(([name, options]): [string, string] => [scratchFile(name), options])
  await encodeAll(tone(0.5), sounds)
  const cues = await saved([Buffer.from('1\n00:00:00,100 --> 00:00:00,400\nHello\n')], 'a.srt')
  const chapters = await saved([Buffer.from(';FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/4\nSTART=0\nEND=1\ntitle=Intro\n')])
  const inputs = [...sounds.map(([file]) => `-i ${file}`), `-i ${cues} -f ffmetadata -i ${chapters}`]
  const common = `-map 0 ${H264} -c:a copy`
  await encodeAll(
    `${picture(0.5, 's=100x72:r=24000/1001')} ${inputs.join(' ')}`,
    Object.entries({ ...PLAIN, ...UNUSUAL }).map(([name, options]) => [files.get(name)!, `${common} ${options}`]),
  )
})

test.each(Object.keys(PLAIN))('a file with %s is described just as ffprobe describes it', async (name) => {
  const file = files.get(name)!
  expect(await probeMatroska(stored(file))).toEqual(await probe(new Ffmpeg(PROGRAMS), `file:${file}`))
})

test.each(Object.keys(UNUSUAL))('a file with %s is left to ffprobe', async (name) => {
  expect(await probeMatroska(stored(files.get(name)!))).toBeNull()
})

function opened(bytes: Buffer) {
  const read = vi.fn(async (at: number, length: number) => bytes.subarray(at, at + length))
  return { size: bytes.length, read, close: async () => {} }
}

/** The last place in the file that holds the bytes `from` gets `to`. */
async function altered(name: string, from: string, to: string) {
  const bytes = await fs.readFile(files.get(name)!)
  expect(bytes.includes(from, 0, 'latin1')).toBe(true)
  bytes.write(to, bytes.lastIndexOf(from, undefined, 'latin1'), 'latin1')
  return bytes
}

const [RICH, REPEATING] = Object.keys(PLAIN) as [string, string]
const POLISH = '\x22\xb5\x9c\x83pol'

test.each([
  ['text that is not UTF-8', RICH, 'Commentary', 'Caf\xe9\x80'],
  ['an empty element', RICH, POLISH, '\x22\xb5\x9c\x80\xec\x81\0'],
  ['a repeated element', RICH, POLISH, '\x88\x81\x01\x88\x82\0\0'],
  ['an element that is cut short', RICH, '\x44\x87\x83Gut', '\x44\x87\x90Gut'],
  ['a track that breaks off', RICH, '\xae\x01\0\0\0', '\xae\x01\0\0\x7f'],
  ['other headers in its first picture', REPEATING, '\x67\x64\0', '\x67\x4d\0'],
])('a file with %s is left to ffprobe', async (_, name, from, to) => {
  expect(await probeOpenMatroska(opened(await altered(name, from, to)))).toBeNull()
})

test('a tag for track 0 belongs to the file', async () => {
  const bytes = await fs.readFile(files.get(RICH)!)
  const uidAt = bytes.indexOf('63c588', 0, 'hex') + 3
  const file = await saved([bytes.fill(0, uidAt, uidAt + 8)], 'a.mkv')
  expect(await probeMatroska(stored(file))).toEqual(await probe(new Ffmpeg(PROGRAMS), `file:${file}`))
})

function withSections(id: string, content: Buffer, count: number) {
  const section = [Buffer.from(`${id}1${content.length.toString(16).padStart(7, '0')}`, 'hex'), content]
  const sections = Array.from({ length: count }, () => section).flat()
  return opened(Buffer.concat([Buffer.from('1a45dfa38018538067ff', 'hex'), ...sections]))
}

test('large sections are not read only to be given up on', async () => {
  const file = withSections('1254c367', Buffer.alloc(50_000), 20)
  expect(await probeOpenMatroska(file)).toBeNull()
  expect(file.read.mock.calls.reduce((total, [, length]) => total + length, 0)).toBeLessThan(100_000)
})

test('a million empty elements are not all listed', async () => {
  const file = withSections('114d9b74', Buffer.alloc(2_000_000, 'ec80', 'hex'), 1)
  await expect(matroskaKeyframes(file, 0)).rejects.toThrow('too many children')
})

test('a file that is missing or empty is left to ffprobe, which says why', async () => {
  for (const file of [scratchFile('a.mkv'), await saved([], 'a.mkv')]) {
    expect(await probeMatroska(stored(file))).toBeNull()
  }
})

test('damage never throws, and never gives a description that could not be stored', async () => {
  const bytes = await fs.readFile([...files.values()][0]!)
  const changes = fc.array(fc.tuple(fc.nat(3000), fc.nat(255)), { maxLength: 4 })
  const survives = fc.asyncProperty(changes, fc.option(fc.nat(bytes.length)), async (changed, cutAt) => {
    const damaged = Buffer.from(bytes).subarray(0, cutAt ?? undefined)
    for (const [at, value] of changed) damaged[at] = value
    const found = await probeOpenMatroska(opened(damaged))
    expect(probeSchema.nullable().parse(found)).toEqual(found)
  })
  await fc.assert(survives, { seed: 1, numRuns: 100 })
})
