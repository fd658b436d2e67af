import { expect, test } from 'vitest'
import { resumingAddress, startOf } from '../../client/player/address.ts'
import { capabilitiesOf } from '../../client/player/capabilities.ts'

const always = () => true

test('a codec counts only when it plays both as a file and as a stream', () => {
  const { video, audio } = capabilitiesOf({
    playsFile: (type) => !type.includes('ac-3'),
    playsStream: (type) => !type.includes('hvc1'),
    showsHdr: false,
  })
  expect(video.map(({ codec }) => codec)).toEqual(['H264', 'VP8', 'VP9', 'AV1'])
  expect(audio.map(({ codec }) => codec)).toEqual(['AAC', 'MP3', 'OPUS', 'VORBIS', 'FLAC', 'EAC3'])
})

test.each([
  { showsHdr: true, playsFile: always, maxBitDepth: 10, hdr: ['HDR10', 'HLG'] },
  { showsHdr: false, playsFile: always, maxBitDepth: 10, hdr: [] },
  { showsHdr: true, playsFile: (type: string) => !type.includes('hvc1.2'), maxBitDepth: 8, hdr: [] },
])('HDR needs both the screen and ten bits: %j', ({ showsHdr, playsFile, ...expected }) => {
  const { video } = capabilitiesOf({ playsFile, playsStream: always, showsHdr })
  expect(video).toContainEqual({ codec: 'HEVC', ...expected })
})

test.each([
  ['t=0', { startAt: 0 }],
  ['file=007&t=12.5', { fileId: '007', startAt: 12.5 }],
  ['file=&t=', {}],
  ['t=-4', {}],
  ['t=soon', {}],
  ['t=Infinity', {}],
])('reads ?%s', (search, start) => {
  expect(startOf(new URLSearchParams(search))).toEqual(start)
})

test('the address forgets its time, and follows a chosen version from part to part', () => {
  expect(resumingAddress('http://localhost/watch/w?t=0', 'b')).toBe('http://localhost/watch/w')
  expect(resumingAddress('http://localhost/watch/w?file=a&t=5', 'b')).toBe('http://localhost/watch/w?file=b')
})
