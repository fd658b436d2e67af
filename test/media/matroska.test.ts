import fs from 'node:fs/promises'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { Ffmpeg } from '../../server/media/ffmpeg.ts'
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
    const read = async (at: number, length: number) => damaged.subarray(at, at + length)
    const found = await probeOpenMatroska({ size: damaged.length, read, close: async () => {} })
    expect(probeSchema.nullable().parse(found)).toEqual(found)
  })
  await fc.assert(survives, { seed: 1, numRuns: 100 })
})
