import type { VideoStream } from '../probe.ts'
import { type AudioPlan, ENCODED_AUDIO, isAudio, isVideo, type Plan, type VideoPlan } from './plan.ts'
import { startOf, type Timeline } from './timeline.ts'

/** A rendition, under the name of the folder that its URLs are in. */
export interface Named<Kind extends Plan = Plan> {
  name: string
  plan: Kind
}

const HEADER = ['#EXTM3U', '#EXT-X-VERSION:7']
const AAC_LC = 'mp4a.40.2'
const H264_PROFILES: Record<string, string> = {
  'Constrained Baseline': '42e0',
  Baseline: '4200',
  Main: '4d40',
  'High 10': '6e00',
}
const H264_HIGH = '6400'

/** The first video and the first audio rendition are the ones to start on. */
export function multivariantPlaylist(renditions: Named[]): string {
  const videos = renditions.filter((one): one is Named<VideoPlan> => isVideo(one.plan))
  const audios = renditions.filter((one): one is Named<AudioPlan> => isAudio(one.plan))
  if (videos.length === 0) return lines([...HEADER, ...audios.flatMap(soundOnlyVariant)])
  return lines([...HEADER, ...audios.map(audioTrack), ...videos.flatMap((video) => variant(video, audios))])
}

/** Lists the whole file, although no segment need exist yet. */
export function mediaPlaylist(timeline: Timeline): string {
  const durations = timeline.starts.map((start, n) => startOf(timeline, n + 1) - start)
  const longest = durations.reduce((a, b) => Math.max(a, b))
  return lines([
    ...HEADER,
    `#EXT-X-TARGETDURATION:${Math.ceil(longest)}`,
    '#EXT-X-PLAYLIST-TYPE:VOD',
    '#EXT-X-MAP:URI="init.mp4"',
    ...durations.flatMap((duration, n) => [`#EXTINF:${duration.toFixed(6)},`, `${n}.m4s`]),
    '#EXT-X-ENDLIST',
  ])
}

function audioTrack({ name, plan }: Named<AudioPlan>, position: number): string {
  const { channels } = plan.kind === 'copied-audio' ? plan.stream : ENCODED_AUDIO
  const choice = `DEFAULT=${position === 0 ? 'YES' : 'NO'},AUTOSELECT=YES`
  return `#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="audio",NAME="${name}",${choice},CHANNELS="${channels}",URI="${name}/index.m3u8"`
}

function variant({ name, plan }: Named<VideoPlan>, audios: Named<AudioPlan>[]): string[] {
  const copied = plan.kind === 'copied-video'
  const { width, height } = copied ? plan.stream : plan.picture
  const codec = copied ? codecOf(plan.stream) : `avc1.${H264_HIGH}${hex(plan.picture.level)}`
  const attributes = [
    `BANDWIDTH=${Math.ceil(plan.bandwidth + Math.max(0, ...audios.map((audio) => audio.plan.bandwidth)))}`,
    `RESOLUTION=${width}x${height}`,
    ...(audios.length > 0 ? [`CODECS="${codec},${AAC_LC}"`, 'AUDIO="audio"'] : [`CODECS="${codec}"`]),
  ]
  if (plan.stream.frameRate !== null) attributes.push(`FRAME-RATE=${plan.stream.frameRate.toFixed(3)}`)
  if (copied && plan.stream.hdr !== null) attributes.push(`VIDEO-RANGE=${plan.stream.hdr === 'HLG' ? 'HLG' : 'PQ'}`)
  return [`#EXT-X-STREAM-INF:${attributes.join(',')}`, `${name}/index.m3u8`]
}

function soundOnlyVariant({ name, plan }: Named<AudioPlan>): string[] {
  return [`#EXT-X-STREAM-INF:BANDWIDTH=${Math.ceil(plan.bandwidth)},CODECS="${AAC_LC}"`, `${name}/index.m3u8`]
}

function codecOf({ codec, profile, level, bitDepth }: VideoStream): string {
  if (codec === 'hevc') return `hvc1.${bitDepth > 8 ? '2.4' : '1.6'}.L${level ?? 120}.B0`
  return `avc1.${H264_PROFILES[profile ?? ''] ?? H264_HIGH}${hex(level ?? 41)}`
}

function hex(byte: number): string {
  return byte.toString(16).padStart(2, '0')
}

function lines(all: string[]): string {
  return `${all.join('\n')}\n`
}
