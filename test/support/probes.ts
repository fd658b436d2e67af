import { summarise } from '../../server/media/probe.ts'
import { probeOutput } from '../../server/media/probe-output.ts'

const VIDEO = { codec_name: 'h264', profile: 'High', level: 40, pix_fmt: 'yuv420p', width: 1920, height: 1080 }
const AUDIO = { codec_name: 'aac', profile: 'LC', channels: 2, channel_layout: 'stereo', sample_rate: 48000 }

/** A minute of H.264 and AAC, with ffprobe's fields changed as given. */
export function probeOf(container: string, video: object = {}, ...audio: object[]) {
  const streams = [
    { codec_type: 'video', avg_frame_rate: '24/1', ...VIDEO, ...video },
    ...(audio.length > 0 ? audio : [{}]).map((track) => ({ codec_type: 'audio', ...AUDIO, ...track })),
  ]
  const format = { format_name: container, duration: 60, bit_rate: 8e6 }
  return summarise(
    probeOutput.parse({ format, streams: streams.map((one, index) => ({ index, duration: 60, ...one })) }),
  )
}
