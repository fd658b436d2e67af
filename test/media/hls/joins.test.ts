// @module-tag slow
import fs from 'node:fs/promises'
import { describe, expect, test } from 'vitest'
import { segmentAt } from '../../../server/media/hls/timeline.ts'
import {
  encode,
  framesOf,
  H264,
  NEVER,
  startEngine,
  watcher,
  joinedFromSeparateRuns,
  picture,
  saved,
  soundOf,
  soundPackets,
  streamsOf,
  tone,
} from '../../support/hls.ts'

const UNEVEN = '-g 999 -sc_threshold 0 -force_key_frames 0,1.5,2,6.25'
const VARIABLE_RATE = '-vf select=lt(mod(n\\,11)\\,6) -fps_mode passthrough'
const HEVC = '-c:v libx265 -preset ultrafast -x265-params keyint=36:open-gop=1:log-level=none:pools=none'

const COPYABLE = [
  ['Matroska with uneven keyframes', 'a.mkv', `${picture(8, 's=96x64:r=24000/1001')} ${H264} ${UNEVEN}`],
  ['MP4 with an edit list', 'a.mp4', `${picture(8)} ${H264} ${UNEVEN}`],
  ['a start at 7.3 s', 'a.mkv', `${picture(8)} ${H264} -g 30 -output_ts_offset 7.3`],
  ['a variable frame rate', 'a.mkv', `${picture(8)} ${VARIABLE_RATE} ${H264} -g 20`],
  ['open-GOP HEVC', 'a.mp4', `${picture(8)} ${HEVC}`],
  ['MPEG-TS, whose seeks land late', 'a.ts', `${picture(8)} ${H264} -g 999 -sc_threshold 0 -force_key_frames 0,1,6.5`],
]
const NEWER_CODECS = [
  ['VP9', 'a.webm', `${picture(6, 's=64x64:r=6')} -c:v libvpx-vp9 -deadline realtime -g 6`],
  ['AV1', 'a.mkv', `${picture(6, 's=64x64:r=6')} -c:v libaom-av1 -usage realtime -cpu-used 8 -g 6`],
]
const NEAR_THE_CUTS = `${picture(5.5)} ${H264} -g 999 -sc_threshold 0 -force_key_frames 0,1,2.04,4.08`
const OTHERS = [
  ['Matroska with keyframes on and just after the cuts', 'a.mkv', NEAR_THE_CUTS],
  ['the same without B-frames', 'a.mkv', `${NEAR_THE_CUTS} -bf 0`],
  ['AVI with B-frames', 'a.avi', `${picture(8)} -c:v mpeg4 -q:v 3 -bf 2`],
  ['MPEG-2 in a program stream', 'a.mpg', `${picture(8, 's=96x64:r=25')} -c:v mpeg2video -q:v 3 -bf 2`],
]

/** For tests of sound, in which the picture only sets the length. */
const fewPictures = (seconds: number) => picture(seconds, 's=32x32:r=5')

/** Does the work once for the same arguments, however many tests ask. */
function shared<Args extends string[], Result>(work: (...args: Args) => Result) {
  const results = new Map<string, Result>()
  return (...args: Args) => {
    results.set(args.join(), results.get(args.join()) ?? work(...args))
    return results.get(args.join())!
  }
}

const clip = shared(encode)
const decoded = shared(framesOf)
const joinedOnce = shared((file: string, name: string) => joinedFromSeparateRuns(file, name))
const broadcast = shared(async () => {
  const parts = await Promise.all([2, 6].map((channels) => encode('a.ac3', `${tone(3.2)} -ac ${channels}`)))
  const sound = await saved(await Promise.all(parts.map((part) => fs.readFile(part))), 'both.ac3')
  return encode('a.mkv', `${fewPictures(6.4)} -i ${sound} ${H264} -c:a copy`)
})

function difference(a: Buffer, b: Buffer) {
  return a.reduce((total, value, n) => total + Math.abs(value - b[n]!), 0) / a.length
}

async function expectSameFrames(file: string, name: string, allowedDifference: number) {
  const { joined, plan } = await joinedOnce(file, name)
  const [original, streamed] = await Promise.all([decoded(file), decoded(joined)])
  expect(plan.timeline.starts.length).toBeGreaterThan(2)
  expect(streamed.length).toBe(original.length)
  streamed.forEach((frame, n) => {
    expect(frame.time - streamed[0]!.time).toBeCloseTo(original[n]!.time - original[0]!.time, 2)
    expect(difference(frame.pixels, original[n]!.pixels)).toBeLessThanOrEqual(allowedDifference)
  })
}

describe('video segments from separate runs join frame for frame', () => {
  test.each([...COPYABLE, ...NEWER_CODECS])('copied: %s', async (_, name, recipe) => {
    await expectSameFrames(await clip(name, recipe), 'video-original', 0)
  })

  test.each([...COPYABLE, ...OTHERS])('encoded: %s', { tags: 'slow' }, async (_, name, recipe) => {
    await expectSameFrames(await clip(name, recipe), 'video-1080p', 3)
  })

  test('a hurried first segment is followed by ordinary ones under the same headers', async () => {
    const [, name, recipe] = OTHERS[0]!
    const file = await clip(name!, recipe!)
    const [early, late] = await Promise.all([0, 1].map(() => startEngine().rendition(file, 'video-1080p')))
    const parts = []
    for (const index of [0, 1]) parts.push(await early!.segment(index, watcher('a'), NEVER))
    for (const index of [2, 3]) parts.push(await late!.segment(index, watcher('a'), NEVER))
    const init = await early!.init(watcher('a'), NEVER)
    expect(await late!.init(watcher('a'), NEVER)).toEqual(init)
    const [original, streamed] = await Promise.all([decoded(file), framesOf(await saved([init, ...parts]))])
    expect(streamed.length).toBe(original.length)
    streamed.forEach(({ pixels }, n) => expect(difference(pixels, original[n]!.pixels)).toBeLessThanOrEqual(3))
  })

  test('a rung beside copied video is cut at the same frames', { tags: 'slow' }, async () => {
    const [, name, recipe] = COPYABLE[0]!
    const file = await clip(name!, recipe!)
    const [copied, encoded] = [
      await joinedOnce(file, 'video-original'),
      await joinedFromSeparateRuns(file, 'video-360p', { besideCopy: true }),
    ]
    expect(encoded.plan.timeline).toEqual(copied.plan.timeline)
    const times = async ({ joined }: typeof copied) => (await decoded(joined)).map(({ time }) => time)
    expect(await times(encoded)).toEqual((await times(copied)).map((time) => expect.closeTo(time, 2)))
  })
})

describe('audio segments from separate runs', () => {
  test.each([
    ['a.mkv', 44100],
    ['a.mp4', 48000],
  ])('copied from %s decode to the very same samples', async (name, rate) => {
    const file = await encode(
      name,
      `${fewPictures(7)} ${tone(7, rate)} ${H264} -g 5 -c:a aac -aac_coder fast -aac_pns 0`,
    )
    const { joined } = await joinedFromSeparateRuns(file, 'audio-1-original')
    const [original, streamed] = await Promise.all([soundOf(file), soundOf(joined)])
    expect(Math.abs(streamed.samples.length - original.samples.length)).toBeLessThan(1200)
    const tail = (samples: number[]) => samples.slice(-6.5 * 48000)
    const expected = tail(original.samples)
    expect(tail(streamed.samples).every((sample, n) => Math.abs(sample - expected[n]!) < 0.01)).toBe(true)
  })

  test.each(['ac3', 'eac3', 'libopus', 'flac', 'libmp3lame'])('copied %s keeps every frame once', async (codec) => {
    const file = await encode('a.mkv', `${picture(4, 's=32x32:r=2')} ${tone(4)} ${H264} -g 2 -c:a ${codec}`)
    const { joined, plan } = await joinedFromSeparateRuns(file, 'audio-1-original')
    const [original, streamed] = await Promise.all([soundPackets(file), soundPackets(joined)])
    // The first frame may lie before the first picture.
    expect(original.length - streamed.length).toBeLessThanOrEqual(1)
    const expected = original.slice(-streamed.length)
    expect(streamed).toEqual(
      expected.map(({ time, hash }) => ({ hash, time: expect.closeTo(time + plan.clockShift, 2) })),
    )
  })

  test('5.1(side) comes out in the layout that browsers accept', async () => {
    const file = await encode('a.mkv', `${tone(1)} -af aformat=channel_layouts=5.1(side) -c:a ac3`)
    const { joined } = await joinedFromSeparateRuns(file, 'audio-0-surround')
    expect(await streamsOf(joined)).toMatchObject([{ codec_name: 'aac', channel_layout: '5.1' }])
  })

  test.each([
    ['a.mkv', '-c:a ac3 -ac 6'],
    ['a.mkv', '-c:a flac -af aformat=channel_layouts=2.1'],
    ['a.ts', '-c:a mp2'],
  ])('encoded from %s with %s keep a tone unbroken', async (name, audio) => {
    const file = await encode(name, `${fewPictures(7)} ${tone(7)} ${H264} -g 5 ${audio}`)
    const { samples } = await soundOf((await joinedFromSeparateRuns(file, 'audio-1-stereo')).joined)
    expect(samples.length / 48000).toBeCloseTo(7, 1)
    // Each sample of a pure tone follows from the two before it, so a click stands out.
    const middle = samples.slice(4800, -4800)
    const step = 2 * Math.cos((2 * Math.PI * 440) / 48000)
    const surprises = middle.slice(2).map((sample, n) => Math.abs(sample - step * middle[n + 1]! + middle[n]!))
    const largest = (values: number[]) => values.reduce((a, b) => Math.max(a, b))
    expect(largest(surprises)).toBeLessThan(largest(middle) / 10)
  })

  test('fill up with silence when the sound ends early', async () => {
    const file = await encode('a.mkv', `${fewPictures(10)} ${tone(1)} ${H264} -g 5 -c:a ac3`)
    const { samples, start } = await soundOf((await joinedFromSeparateRuns(file, 'audio-1-stereo')).joined)
    expect(start).toBeCloseTo(10, 2)
    expect(samples.length / 48000).toBeCloseTo(10, 1)
  })

  test.each(['stereo', 'surround'])('in %s carry on where a broadcast changes to 5.1', async (form) => {
    const file = await broadcast()
    const { samples } = await soundOf((await joinedFromSeparateRuns(file, `audio-1-${form}`)).joined)
    expect(samples.length / 48000).toBeCloseTo(6.4, 1)
    for (let at = 4800; at < 6.2 * 48000; at += 4800) {
      expect(Math.max(...samples.slice(at, at + 480))).toBeGreaterThan(0.02)
    }
  })
})

test.each([
  ['a.mkv', 'video-original', 'audio-1-stereo', '-c:a ac3 -output_ts_offset 7.3'],
  ['a.mkv', 'video-original', 'audio-1-original', '-c:a ac3'],
  ['a.mp4', 'video-1080p', 'audio-1-original', '-c:a aac -aac_coder fast'],
  ['a.ts', 'video-1080p', 'audio-1-stereo', '-c:a mp2'],
])('a flash and a beep still coincide: %s as %s and %s', { tags: 'slow' }, async (name, video, audio, options) => {
  const flash = '-f lavfi -i color=black:s=32x32:r=25:d=8,negate=enable=gte(t\\,6)'
  const beep = '-f lavfi -i aevalsrc=sin(2764*t)*gte(t\\,6):s=48000:d=8'
  const file = await encode(name, `${flash} ${beep} ${H264} -g 100 -sc_threshold 0 ${options}`)
  const frames = await framesOf((await joinedFromSeparateRuns(file, video)).joined)
  const { samples, start } = await soundOf((await joinedFromSeparateRuns(file, audio)).joined)
  const seen = frames.find(({ pixels }) => pixels[0]! > 128)!.time
  const heard = start + samples.findIndex((sample) => sample > 0.2) / 48000
  expect(seen).toBeCloseTo(16, 1)
  expect(Math.abs(seen - heard)).toBeLessThan(0.02)
})

test.each(['video-original', 'video-1080p'])(
  'after a seek between keyframes 10 s apart, %s is in step',
  async (name) => {
    const flash = '-f lavfi -i color=black:s=32x32:r=25:d=18,negate=enable=gte(t\\,15)'
    const beep = '-f lavfi -i aevalsrc=sin(2764*t)*gte(t\\,15):s=48000:d=18'
    const file = await clip('a.mkv', `${flash} ${beep} ${H264} -g 250 -sc_threshold 0 -c:a ac3`)
    const engine = startEngine()
    async function afterSeek(name: string) {
      const rendition = await engine.rendition(file, name)
      const segment = await rendition.segment(segmentAt(rendition.plan.timeline, 15.01), watcher('a'), NEVER)
      return saved([await rendition.init(watcher('a'), NEVER), segment])
    }
    const seen = (await framesOf(await afterSeek(name))).find(({ pixels }) => pixels[0]! > 128)!.time
    const { samples, start } = await soundOf(await afterSeek('audio-1-stereo'))
    expect(seen).toBeCloseTo(25, 1)
    expect(Math.abs(seen - start - samples.findIndex((sample) => sample > 0.2) / 48000)).toBeLessThan(0.05)
  },
)
