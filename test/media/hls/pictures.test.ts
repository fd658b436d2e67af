import { expect, test } from 'vitest'
import { encode, framesOf, H264, joinedFromSeparateRuns, picture, rotated, streamsOf, tone } from '../../support/hls.ts'

const HDR = '-pix_fmt yuv420p10le -color_primaries bt2020 -colorspace bt2020nc -color_trc'

async function transcoded(file: string) {
  const { joined } = await joinedFromSeparateRuns(file, 'video-1080p')
  return (await streamsOf(joined))[0]
}

test.each([
  ['odd sides', `${picture(0.5)} -vf scale=321:241,setsar=1 -c:v ffv1`, { width: 320, height: 240 }],
  ['wide pixels', `${picture(0.5, 's=90x72')} -aspect 16:9 -c:v mpeg4`, { width: 128, height: 72 }],
  ['10-bit 4:4:4', `${picture(0.5)} -c:v libx264 -pix_fmt yuv444p10le`, { profile: 'High' }],
  ['full-range MJPEG', `${picture(0.5)} -c:v mjpeg`, { nb_read_frames: '12' }],
  ['HDR10', `${picture(0.5)} -c:v libx264 ${HDR} smpte2084`, { color_transfer: 'bt709', color_primaries: 'bt709' }],
  ['HLG', `${picture(0.5)} -c:v libx264 ${HDR} arib-std-b67`, { color_transfer: 'bt709' }],
])('%s comes out as plain H.264', async (_, recipe, expected) => {
  const plain = { codec_name: 'h264', pix_fmt: 'yuv420p', sample_aspect_ratio: '1:1' }
  expect(await transcoded(await encode('a.mkv', recipe))).toMatchObject({ ...plain, ...expected })
})

test('a rotated video comes out upright, with no rotation left to apply', async () => {
  const flat = await encode('a.mp4', `${picture(0.5)} ${H264}`)
  const video = await transcoded(await rotated(flat))
  expect([video.width, video.height, video.side_data_list]).toEqual([64, 96, undefined])
})

test('interlaced video loses its combing', async () => {
  const fields = '-f lavfi -i color=s=96x64:r=50:d=1,geq=lum=40+mod(N\\,4)*50:cb=128:cr=128,interlace=lowpass=0'
  const file = await encode('a.ts', `${fields} -c:v mpeg2video -q:v 2 -flags +ildct+ilme`)
  const combing = async (from: string) => {
    const [, , frame] = await framesOf(await encode('rows.mkv', `-i ${from} -vf crop=24:16 -c:v ffv1`))
    return Math.abs(frame!.pixels[24 * 8]! - frame!.pixels[24 * 9]!)
  }
  expect(await combing(file)).toBeGreaterThan(40)
  expect(await combing((await joinedFromSeparateRuns(file, 'video-1080p')).joined)).toBeLessThan(20)
})

test('sound that outlasts the picture lengthens the last segment', async () => {
  const file = await encode('a.mp4', `${picture(3)} ${tone(8, 8000)} -c:v mpeg4`)
  const { joined, plan } = await joinedFromSeparateRuns(file, 'video-1080p')
  expect(plan.timeline.end).toBeCloseTo(8, 1)
  expect(await framesOf(joined)).toHaveLength(72)
})

test.each([
  ['ends early without saying so', 'a.flv', `${picture(2)} ${tone(8, 44100)} ${H264} -c:a aac -aac_coder fast`],
  ['stands still for seconds', 'a.mkv', `${picture(8)} -vf select=not(between(t\\,1.5\\,6.5)) -fps_mode passthrough`],
])('every segment has pictures when the video %s', async (_, name, recipe) => {
  const { joined, plan } = await joinedFromSeparateRuns(await encode(name, recipe), 'video-1080p')
  const times = (await framesOf(joined)).map(({ time }) => time - plan.clockShift)
  expect(times).toEqual(times.toSorted((a, b) => a - b))
  for (const start of plan.timeline.starts) expect(times.some((time) => time >= start && time < start + 1)).toBe(true)
})
