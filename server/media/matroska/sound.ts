// Reads the headers of plain AAC, AC-3 and E-AC-3: mono, stereo or 5.1.
import { Bits } from './bits.ts'
import { requirePlain } from './plain.ts'

/** With ffprobe's names. */
export interface SoundFields {
  codec_name: string
  profile?: string
  sample_rate: number
  channels: number
  channel_layout: string
  bit_rate?: number
}

type Layout = Pick<SoundFields, 'channels' | 'channel_layout'>

const MONO = { channels: 1, channel_layout: 'mono' }
const STEREO = { channels: 2, channel_layout: 'stereo' }

const AAC_LC = 2
/** At lower rates, only decoding tells AAC-LC from HE-AAC. */
const AAC_RATES: Record<number, number> = { 3: 48_000, 4: 44_100 }
const AAC_LAYOUTS: Record<number, Layout> = { 1: MONO, 2: STEREO, 6: { channels: 6, channel_layout: '5.1' } }
/** Nothing, or the statement that it is not HE-AAC. */
const AAC_ENDINGS = ['', '56e500']

const DOLBY_SYNC = 0x0b77
const DOLBY_RATE = 48_000
const DOLBY_FRAMES_A_SECOND = DOLBY_RATE / 1536
const DOLBY_MODE = { mono: 1, stereo: 2, surround: 7 }
const AC3_KILOBITS = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640]
const LATEST_AC3_VERSION = 8
const EAC3_VERSION = 16
const SIX_BLOCKS = 3

/** `config` is the AudioSpecificConfig. */
export function describeAac(config: Buffer): SoundFields {
  const bits = new Bits(config)
  const [objectType, rate, layout] = [bits.take(5), AAC_RATES[bits.take(4)], AAC_LAYOUTS[bits.take(4)]]
  requirePlain(objectType === AAC_LC && rate && layout && AAC_ENDINGS.includes(config.toString('hex', 2)))
  return { codec_name: 'aac', profile: 'LC', sample_rate: rate, ...layout }
}

export function describeAc3(frame: Buffer): SoundFields {
  const bits = new Bits(frame)
  requirePlain(bits.take(16) === DOLBY_SYNC)
  bits.take(16) // A checksum.
  const [rateCode, kilobits, version] = [bits.take(2), AC3_KILOBITS[bits.take(6) >> 1], bits.take(5)]
  requirePlain(rateCode === 0 && kilobits && version <= LATEST_AC3_VERSION)
  bits.take(3) // The kind of service.
  const mode = bits.take(3)
  if (mode !== DOLBY_MODE.mono) bits.take(mode === DOLBY_MODE.stereo ? 2 : 4) // How it is mixed.
  return { codec_name: 'ac3', ...dolbyFields(frame, kilobits * 1000, mode, bits.flag()) }
}

export function describeEac3(frame: Buffer): SoundFields {
  const bits = new Bits(frame)
  const [sync, substream, words] = [bits.take(16), bits.take(5), bits.take(11) + 1]
  const [rateCode, blocksCode, mode, hasBass] = [bits.take(2), bits.take(2), bits.take(3), bits.flag()]
  const version = bits.take(5)
  requirePlain(sync === DOLBY_SYNC && substream === 0 && version === EAC3_VERSION)
  requirePlain(rateCode === 0 && blocksCode === SIX_BLOCKS)
  return { codec_name: 'eac3', ...dolbyFields(frame, words * 16 * DOLBY_FRAMES_A_SECOND, mode, hasBass) }
}

function dolbyFields(frame: Buffer, bitRate: number, mode: number, hasBass: boolean): Omit<SoundFields, 'codec_name'> {
  // Anything after the frame would be further channels.
  requirePlain(frame.length * 8 * DOLBY_FRAMES_A_SECOND === bitRate)
  return { sample_rate: DOLBY_RATE, bit_rate: bitRate, ...dolbyLayout(mode, hasBass) }
}

function dolbyLayout(mode: number, hasBass: boolean): Layout {
  if (mode === DOLBY_MODE.surround && hasBass) return { channels: 6, channel_layout: '5.1(side)' }
  requirePlain(!hasBass && (mode === DOLBY_MODE.mono || mode === DOLBY_MODE.stereo))
  return mode === DOLBY_MODE.mono ? MONO : STEREO
}
