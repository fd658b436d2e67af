import type { AudioCodec, CapabilitiesInput, Container, HdrFormat, VideoCodec } from '../api/generated/graphql.ts'

/** What a browser says of itself. Types are MIME types with codecs. */
export interface Decoders {
  playsFile: (type: string) => boolean
  playsStream: (type: string) => boolean
  showsHdr: boolean
  /** How many channels the sound output has. */
  speakers: number
}

interface Sample<Codec> {
  codec: Codec
  type: string
  tenBitType?: string
}

const CONTAINERS: { container: Container; type: string }[] = [
  { container: 'MP4', type: 'video/mp4' },
  { container: 'MOV', type: 'video/quicktime' },
  { container: 'WEBM', type: 'video/webm' },
  { container: 'MATROSKA', type: 'video/x-matroska; codecs="avc1.640028"' },
]

const VIDEO: Sample<VideoCodec>[] = [
  // Ten bits are never claimed: the hardware decoders of phones lack them, whatever the browser answers.
  { codec: 'H264', type: 'video/mp4; codecs="avc1.640028"' },
  { codec: 'HEVC', type: 'video/mp4; codecs="hvc1.1.6.L120.B0"', tenBitType: 'video/mp4; codecs="hvc1.2.4.L120.B0"' },
  { codec: 'VP8', type: 'video/webm; codecs="vp8"' },
  { codec: 'VP9', type: 'video/webm; codecs="vp09.00.40.08"', tenBitType: 'video/webm; codecs="vp09.02.40.10"' },
  { codec: 'AV1', type: 'video/mp4; codecs="av01.0.08M.08"', tenBitType: 'video/mp4; codecs="av01.0.08M.10"' },
]

const AUDIO: Sample<AudioCodec>[] = [
  { codec: 'AAC', type: 'audio/mp4; codecs="mp4a.40.2"' },
  { codec: 'MP3', type: 'audio/mpeg' },
  { codec: 'OPUS', type: 'audio/webm; codecs="opus"' },
  { codec: 'VORBIS', type: 'audio/webm; codecs="vorbis"' },
  { codec: 'FLAC', type: 'audio/mp4; codecs="flac"' },
  { codec: 'AC3', type: 'audio/mp4; codecs="ac-3"' },
  { codec: 'EAC3', type: 'audio/mp4; codecs="ec-3"' },
]

/** Browsers mix 5.1 down by themselves, but drop channels from 7.1 unless there are speakers for them. */
const MIXED_DOWN_CHANNELS = 6
const MOST_CHANNELS = 8

function channelsOf(codec: AudioCodec, speakers: number): number {
  if (codec === 'MP3') return 2
  return speakers >= MOST_CHANNELS && codec !== 'AC3' ? MOST_CHANNELS : MIXED_DOWN_CHANNELS
}

/** The server chooses between a file and a stream, so a codec counts only when it plays in both. */
export function capabilitiesOf({ playsFile, playsStream, showsHdr, speakers }: Decoders): CapabilitiesInput {
  const decodes = (type: string | undefined): boolean => type !== undefined && playsFile(type) && playsStream(type)
  // HLS carries everything in MP4, where a browser may refuse what it takes in WebM.
  const decodesInMp4 = (type: string): boolean => playsStream(type.replace('webm', 'mp4'))
  return {
    containers: CONTAINERS.filter(({ type }) => playsFile(type)).map(({ container }) => container),
    video: VIDEO.filter(({ codec, type }) => decodes(type) && (codec !== 'VP9' || decodesInMp4(type))).map(
      ({ codec, tenBitType }) => {
        const hasTenBits = decodes(tenBitType)
        const hdr: HdrFormat[] = hasTenBits && showsHdr ? ['HDR10', 'HLG'] : []
        return { codec, maxBitDepth: hasTenBits ? 10 : 8, hdr }
      },
    ),
    audio: AUDIO.filter(({ type }) => decodes(type)).map(({ codec, type }) => ({
      codec,
      maxChannels: channelsOf(codec, speakers),
      inHls: codec !== 'MP3' && decodesInMp4(type),
    })),
  }
}
