import { Readable } from 'node:stream'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runCommand } from '../../../server/media/hls/arguments.ts'
import { makeBox, readBoxes } from '../../../server/media/hls/boxes.ts'
import { audioFragment, samplesOf } from '../../../server/media/hls/fragments.ts'
import { pictureFor, RUNGS } from '../../../server/media/hls/picture.ts'
import { mediaPlaylist, multivariantPlaylist } from '../../../server/media/hls/playlists.ts'
import { gridTimeline, keyframeTimeline } from '../../../server/media/hls/timeline.ts'
import { planNamed } from '../../../server/playback/renditions.ts'
import { probeOf } from '../../support/probes.ts'

const SEEDED = { seed: 1, numRuns: 100 }
const planOf = (name: string, probe = probeOf('matroska')) =>
  planNamed(name, probe, {
    span: { start: 0, end: 60 },
    keyframes: name === 'video-original' ? [0, 5, 10] : null,
    hardware: false,
    burn: null,
  })!

test('copied video is cut at keyframes, soon at first', () => {
  expect(keyframeTimeline({ start: 0, end: 20 }, [0, 0.5, 1.5, 3, 6, 7, 19]).starts).toEqual([0, 1.5, 6, 19])
})

test.each([
  [0.1, [7]],
  [6.02, [7, 8, 9, 11]],
  [7.5, [7, 8, 9, 11, 13]],
])('%s seconds of encoded video never end in a sliver', (length, starts) => {
  expect(gridTimeline({ start: 7, end: 7 + length }, Infinity).starts).toEqual(starts)
})

test.each([
  [3840, 2160, 1920, 1080],
  [3840, 1600, 1920, 800],
  [2160, 3840, 1080, 1920],
  [1920, 1440, 1440, 1080],
  [321, 241, 320, 240],
  [1, 1, 2, 2],
])('%sx%s is encoded at %sx%s', (width, height, ...size) => {
  const picture = pictureFor(probeOf('avi', { width, height }).video!, RUNGS['1080p'])
  expect([picture.width, picture.height]).toEqual(size)
})

test.each([
  ['video-original', 0, /^-copyts .*-c:v copy /],
  ['video-original', 2, /-ss 10 -copyts/],
  ['video-1080p', 3, /-ss 4 .*trim=start=3.9975,trim=end=9.9975,.* -force_key_frames 5.9975,7.9975 /],
  ['video-1080p', 0, /:zones=0,23,/],
  ['video-1080p', 3, /:zones=0,47,/],
  ['audio-1-stereo', 0, /^-copyts .*first_pts=-8192,/],
  ['audio-1-original', 3, /-ss 3.096 .*-map 0:1 .*-c:a copy/],
])('the arguments for %s from segment %s', (name, first, pattern) => {
  const { inputOptions = [], outputOptions } = runCommand('file:a', planOf(name), {
    first,
    last: 5,
    margin: 0,
    steady: false,
    hardware: null,
  })
  expect([...inputOptions, ...outputOptions].join(' ')).toMatch(pattern)
})

test.each([
  ['video-1080p', 'matroska', 2, 3, '4.130434'],
  ['video-1080p', 'matroska', 0, 3, '4'],
  ['video-1080p', 'mov', 2, 3, '4'],
  ['video-original', 'matroska', 2, 2, '10'],
])('%s of %s that reorders %s frames seeks segment %s at %s', (name, container, reordered, first, time) => {
  const plan = planOf(name, probeOf(container, { has_b_frames: reordered }))
  const { inputOptions } = runCommand('file:a', plan, { first, last: 5, margin: 0, steady: false, hardware: null })
  expect(inputOptions!.join(' ')).toContain(`-ss ${time} `)
})

test.each([
  ['video-original', {}, 'RESOLUTION=1920x1080,CODECS="avc1.640028,mp4a.40.2",AUDIO="audio"'],
  ['video-1080p', { codec_name: 'vp9' }, 'CODECS="avc1.640029,mp4a.40.2"'],
  ['video-original', { codec_name: 'hevc', level: 153, pix_fmt: 'yuv420p10le' }, 'CODECS="hvc1.2.4.L153.B0,'],
  ['video-original', { codec_name: 'vp9', pix_fmt: 'yuv420p10le' }, 'CODECS="vp09.02.40.10,'],
  ['video-original', { codec_name: 'av1', level: 8 }, 'CODECS="av01.0.08M.08,'],
  ['video-original', { codec_name: 'hevc', color_transfer: 'smpte2084' }, 'FRAME-RATE=24.000,VIDEO-RANGE=PQ'],
  ['video-720p', { color_transfer: 'smpte2084' }, 'BANDWIDTH=4192000,RESOLUTION=1280x720,'],
  ['video-720p', { color_transfer: 'smpte2084' }, 'VIDEO-RANGE=SDR'],
  ['video-2160p', { width: 2560, height: 1440 }, 'RESOLUTION=2560x1440,CODECS="avc1.640033,'],
])('the playlist describes %s of %j', (video, fields, expected) => {
  const renditions = [video, 'audio-1-stereo'].map((name) => ({
    name,
    plan: planOf(name, probeOf('matroska', fields)),
  }))
  expect(multivariantPlaylist(renditions, 1)).toContain(expected)
})

test('every audio track is listed under a name of its own that cannot break the playlist', () => {
  const tags = [
    { language: 'ger' },
    { language: 'deu' },
    { language: 'x",URI="y', title: 'The "real"\r\n#EXT one' },
    {},
  ]
  const probe = probeOf('matroska', {}, ...tags.map((one) => ({ tags: one })))
  const names = ['video-original', 'audio-1-original', 'audio-2-surround', 'audio-3-stereo', 'audio-4-stereo']
  const playlist = multivariantPlaylist(
    names.map((name) => ({ name, plan: planOf(name, probe) })),
    2,
  )
  expect(playlist.match(/(?<=^#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="audio",).*(?=,URI)/gm)).toEqual([
    'NAME="German",LANGUAGE="de",DEFAULT=NO,AUTOSELECT=NO,CHANNELS="2"',
    'NAME="German (2)",LANGUAGE="de",DEFAULT=YES,AUTOSELECT=YES,CHANNELS="6"',
    `NAME="The 'real' #EXT one",DEFAULT=NO,AUTOSELECT=NO,CHANNELS="2"`,
    'NAME="Track 4",DEFAULT=NO,AUTOSELECT=NO,CHANNELS="2"',
  ])
})

test('a media playlist lists the whole file', () => {
  expect(mediaPlaylist({ starts: [7, 8.5], end: 12.75 })).toMatch(
    /TARGETDURATION:5\n[^]*#EXTINF:1.500000,\n0.m4s\n#EXTINF:4.250000,\n1.m4s\n#EXT-X-ENDLIST\n$/,
  )
})

const someBytes = fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes))

test('boxes are read whole, however the stream is chopped', async () => {
  const property = fc.asyncProperty(fc.array(someBytes), fc.integer({ min: 1, max: 90 }), async (contents, size) => {
    const boxes = contents.map((content) => makeBox('free', content))
    const all = Buffer.concat(boxes)
    const chunks = Array.from({ length: Math.ceil(all.length / size) }, (_, n) =>
      all.subarray(n * size, (n + 1) * size),
    )
    const read = []
    for await (const box of readBoxes(Readable.from(chunks))) read.push(box.bytes)
    expect(read).toEqual(boxes)
  })
  await fc.assert(property, SEEDED)
})

test('frames of sound are read back as they were written', () => {
  const property = fc.property(fc.array(someBytes), fc.integer({ min: 0, max: 2 ** 40 }), (frames, start) => {
    const samples = frames.map((bytes, n) => ({ time: start + n * 1024, duration: 1024, bytes }))
    const fragment = audioFragment(samples, 1)
    const moofSize = fragment.readUInt32BE(0)
    expect(samplesOf(fragment.subarray(0, moofSize), fragment.subarray(moofSize))).toEqual(samples)
  })
  fc.assert(property, SEEDED)
})
