import { expect, test } from 'vitest'
import { Ffmpeg } from '../../server/media/ffmpeg.ts'
import { probe, summarise } from '../../server/media/probe.ts'
import { probeOutput } from '../../server/media/probe-output.ts'
import { encode, H264, picture, PROGRAMS, saved, tone } from '../support/hls.ts'

const probed = async (file: string) => probe(new Ffmpeg(PROGRAMS), `file:${file}`)

test('lists streams and chapters', async () => {
  const chapters = await saved([Buffer.from(';FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/2\nSTART=0\nEND=1\ntitle=Intro\n')])
  const cues = await saved([Buffer.from('1\n00:00:00,000 --> 00:00:00,500\nHello\n')], 'a.srt')
  const options = '-c:a ac3 -ac 6 -metadata:s:a language=pol -disposition:s forced -metadata TITLE=Film'
  const file = await encode(
    'a.mkv',
    `${picture(1)} ${tone(1)} -i ${cues} -f ffmetadata -i ${chapters} ${H264} ${options}`,
  )
  expect(await probed(file)).toMatchObject({
    container: 'matroska',
    duration: expect.closeTo(1, 1),
    video: { index: 0, codec: 'h264', profile: 'High', bitDepth: 8, frameRate: 24, interlaced: false, hdr: null },
    audio: [{ index: 1, codec: 'ac3', channels: 6, language: 'pol' }],
    subtitles: [{ index: 2, forced: true }],
    chapters: [{ title: 'Intro', start: 0, end: 0.5 }],
    tags: { title: 'Film' },
  })
})

test('a cover stored as the first video track is not the picture, but an MJPEG film is', async () => {
  const covered = await encode('a.mkv', `${picture(0.04)} ${picture(1)} -map 0 -map 1 -c:v:0 mjpeg -c:v:1 mpeg4`)
  expect(await probed(covered)).toMatchObject({ video: { index: 1 }, attachments: [{ index: 0, picture: true }] })
  expect((await probed(await encode('a.avi', `${picture(1)} -c:v mjpeg`))).video?.codec).toBe('mjpeg')
})

test('a Matroska file that starts late lasts from its start', async () => {
  const file = await encode('a.mkv', `${picture(1)} ${H264} -output_ts_offset 7`)
  expect(await probed(file)).toMatchObject({ startTime: 7, duration: expect.closeTo(1, 1) })
})

test.each([
  [{ sample_aspect_ratio: '64:45' }, { displayWidth: 1024, displayHeight: 576 }],
  [{ sample_aspect_ratio: '0:1' }, { displayWidth: 720 }],
  [{ side_data_list: [{ rotation: -90 }] }, { rotation: 90, displayWidth: 576, displayHeight: 720 }],
  [{ side_data_list: [{ rotation: 180 }] }, { rotation: 180, displayWidth: 720 }],
  [
    { pix_fmt: 'yuv420p10le', color_transfer: 'smpte2084' },
    { bitDepth: 10, hdr: 'HDR10' },
  ],
  [{ side_data_list: [{ dv_profile: 8 }], color_transfer: 'arib-std-b67' }, { hdr: 'HLG' }],
  [
    { field_order: 'tt', r_frame_rate: '50/1', avg_frame_rate: '25/1' },
    { interlaced: true, variableFrameRate: false },
  ],
  [{ r_frame_rate: '60/1', avg_frame_rate: '1000/1' }, { frameRate: 60 }],
  [
    { r_frame_rate: '0/0', duration: 'N/A' },
    { frameRate: null, endTime: null },
  ],
  [{ start_time: '0.5', tags: { 'DURATION-eng': '00:01:00.250000000' } }, { endTime: 60.75 }],
  [{ tags: { 'DURATION-eng': '01:30:00.000000000', DURATION: '00:00:10.000000000' } }, { endTime: 10 }],
])('understands %j', (fields, expected) => {
  const streams = [{ index: 0, codec_type: 'video', codec_name: 'h264', width: 720, height: 576, ...fields }]
  expect(summarise(probeOutput.parse({ format: { format_name: 'avi' }, streams })).video).toMatchObject(expected)
})

test.each(['', 'not a film'])('a file that holds %j is unreadable', async (content) => {
  await expect(probed(await saved([Buffer.from(content)], 'a.mp4'))).rejects.toMatchObject({
    code: 'UNREADABLE_MEDIA',
    message: 'The file cannot be read: it is damaged, or is not a media file.',
  })
})

test('a cue without an end does not make a film last for weeks', () => {
  const streams = [{ index: 0, codec_type: 'video', width: 2, height: 2, tags: { DURATION: '00:01:00.000' } }]
  expect(
    summarise(probeOutput.parse({ format: { format_name: 'matroska', duration: 4294967 }, streams })).duration,
  ).toBe(60)
})
