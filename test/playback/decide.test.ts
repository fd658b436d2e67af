import { expect, test } from 'vitest'
import { type Capabilities, DEFAULT_CAPABILITIES } from '../../server/playback/capabilities.ts'
import { canCutAt, decide } from '../../server/playback/decide.ts'
import { probeOf } from '../support/probes.ts'

const AC3 = { codec_name: 'ac3', channels: 6 }
const HDR_HEVC = { codec_name: 'hevc', pix_fmt: 'yuv420p10le', color_transfer: 'smpte2084' }
const ROTATED = { side_data_list: [{ rotation: 90 }] }

test.each([
  ['plain MP4', probeOf('mp4'), 'DIRECT', true],
  ['rotated MP4', probeOf('mp4', ROTATED), 'DIRECT', true],
  ['MP4 with AC-3', probeOf('mp4', {}, AC3), 'REMUX', false],
  ['MP4 with 2.1 AAC', probeOf('mp4', {}, { channels: 3, channel_layout: '2.1' }), 'REMUX', false],
  ['MP4 whose second track is the default', probeOf('mp4', {}, {}, { disposition: { default: 1 } }), 'REMUX', true],
  ['MKV', probeOf('matroska'), 'REMUX', true],
  ['MKV with HE-AAC', probeOf('matroska', {}, { profile: 'HE-AAC' }), 'REMUX', false],
  ['MKV whose sound ends early', probeOf('matroska', {}, { duration: 50 }), 'REMUX', false],
  ['MKV whose sound starts late', probeOf('matroska', {}, { start_time: 3 }), 'REMUX', false],
  ['MPEG-TS', probeOf('mpegts'), 'REMUX', false],
  ['rotated MKV', probeOf('matroska', ROTATED), 'TRANSCODE', true],
  ['AVI', probeOf('avi'), 'TRANSCODE', false],
  ['High 10', probeOf('mp4', { pix_fmt: 'yuv420p10le' }), 'TRANSCODE', true],
  ['4:4:4', probeOf('mp4', { pix_fmt: 'yuv444p' }), 'TRANSCODE', true],
  ['interlaced', probeOf('mp4', { field_order: 'tt' }), 'TRANSCODE', true],
  ['HEVC', probeOf('mp4', { codec_name: 'hevc' }), 'TRANSCODE', true],
])('for a plain client, %s', (_, probe, method, copy) => {
  expect(decide(probe, DEFAULT_CAPABILITIES)).toMatchObject({ method, audio: { copy } })
})

const withHevc = (...hdr: 'HDR10'[]): Capabilities => ({
  ...DEFAULT_CAPABILITIES,
  video: [{ codec: 'hevc', maxBitDepth: 10, hdr }],
})

test.each([
  ['HDR on an HDR screen', probeOf('mp4', HDR_HEVC), withHevc('HDR10'), 'DIRECT'],
  ['HDR on an SDR screen', probeOf('mp4', HDR_HEVC), withHevc(), 'TRANSCODE'],
  ['HEVC tagged hev1', probeOf('mp4', { codec_name: 'hevc', codec_tag_string: 'hev1' }), withHevc(), 'REMUX'],
  ['no containers', probeOf('mp4'), { ...DEFAULT_CAPABILITIES, containers: [] }, 'REMUX'],
  ['no video codecs', probeOf('mp4'), { ...DEFAULT_CAPABILITIES, video: [] }, 'TRANSCODE'],
])('%s', (_, probe, client, method) => {
  expect(decide(probe, client).method).toBe(method)
})

test('video is not copied when a segment would be too large to buffer', () => {
  const dense = { ...probeOf('matroska'), bitRate: 40e6 }
  expect([[0, 15, 30, 45], [0, 15], []].map((keyframes) => canCutAt(keyframes, dense))).toEqual([true, false, false])
})
