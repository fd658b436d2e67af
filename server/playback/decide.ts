// How a file should play: the cheapest way that comes out right.
import { isIndexed } from '../media/keyframes/keyframes.ts'
import type { AudioStream, Probe, VideoStream } from '../media/probe.ts'
import type { Capabilities } from './capabilities.ts'

export type PlaybackMethod = 'DIRECT' | 'REMUX' | 'TRANSCODE'

export interface Decision {
  method: PlaybackMethod
  /** The track to be heard, and whether HLS can carry it as it is. */
  audio: { index: number; copy: boolean } | null
}

const REMUXED_CODECS = new Set(['h264', 'hevc'])
/** AVI and others keep no times for reordered frames, so their video cannot be copied. */
const UNINDEXED_REMUXED_CONTAINERS = new Set(['mpegts', 'flv'])
/** AAC spells any other layout out in a way that browsers refuse. */
const PLAIN_AAC_LAYOUTS = new Set(['mono', 'stereo', '5.1'])
/** Browsers buffer little more than this. */
const LARGEST_SEGMENT_BYTES = 100e6

/** REMUX also needs the file's keyframes: see `canCutAt`. */
export function decide(probe: Probe, client: Capabilities): Decision {
  const track = probe.audio.find((stream) => stream.default) ?? probe.audio[0]
  const audio = track ? { index: track.index, copy: canCopyAudio(probe, track, client) } : null
  if (playsDirectly(probe, track, client)) return { method: 'DIRECT', audio }
  return { method: canCopyVideo(probe, client) ? 'REMUX' : 'TRANSCODE', audio }
}

/** Whether segments that start at these keyframes are small enough for a player. */
export function canCutAt(keyframes: number[], { bitRate, startTime, duration }: Probe): boolean {
  const end = startTime + (duration ?? 0)
  const bytesUntilNext = (time: number, n: number): number => (((keyframes[n + 1] ?? end) - time) * (bitRate ?? 0)) / 8
  return keyframes.length > 0 && keyframes.every((time, n) => bytesUntilNext(time, n) <= LARGEST_SEGMENT_BYTES)
}

function playsDirectly(probe: Probe, track: AudioStream | undefined, client: Capabilities): boolean {
  const { container, video, attachments } = probe
  if (!client.containers.includes(container)) return false
  // Players take the first track of each kind, and say nothing when they cannot decode the sound.
  if (track && (track !== probe.audio[0] || !decodesAudio(track, client))) return false
  if (video === null) return true
  if (attachments.some(({ picture, index }) => picture && index < video.index)) return false
  return showsVideo(video, client) && video.tag !== 'hev1'
}

function canCopyVideo({ container, video }: Probe, client: Capabilities): boolean {
  if (video === null || !(isIndexed(container) || UNINDEXED_REMUXED_CONTAINERS.has(container))) return false
  // Not every HLS player heeds a rotation.
  return REMUXED_CODECS.has(video.codec) && video.rotation === 0 && showsVideo(video, client)
}

/** Browsers do not deinterlace, and few decoders take more colour than 4:2:0. */
function showsVideo({ codec, bitDepth, hdr, interlaced, pixelFormat }: VideoStream, client: Capabilities): boolean {
  if (interlaced || !/^yuvj?420p/.test(pixelFormat ?? '')) return false
  return client.video.some(
    (can) => can.codec === codec && bitDepth <= can.maxBitDepth && (hdr === null || can.hdr.includes(hdr)),
  )
}

function decodesAudio({ codec, channels, channelLayout }: AudioStream, client: Capabilities): boolean {
  if (codec === 'aac' && channels > 2 && !PLAIN_AAC_LAYOUTS.has(channelLayout ?? '')) return false
  return client.audio.some((can) => can.codec === codec && channels <= can.maxChannels)
}

/** Only an encoder can add silence, so copied sound must be known to last as long as the picture. */
function canCopyAudio(probe: Probe, track: AudioStream, client: Capabilities): boolean {
  const isPlainAac = track.codec === 'aac' && track.profile === 'LC' && PLAIN_AAC_LAYOUTS.has(track.channelLayout ?? '')
  if (!isPlainAac || !isIndexed(probe.container) || !decodesAudio(track, client)) return false
  if (track.endTime === null || probe.duration === null) return false
  const startsInTime = track.startTime <= (probe.video?.startTime ?? probe.startTime) + 0.1
  return startsInTime && track.endTime >= probe.startTime + probe.duration - 0.25
}
