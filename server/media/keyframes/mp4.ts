import { CustomSource, EncodedPacketSink, MP4, QTFF } from 'mediabunny'
import type { OpenFile } from '../../sources/storage.ts'
import { quietInput } from '../mediabunny.ts'

const TABLES_ONLY = { metadataOnly: true }

/** The times of a stream's sync samples, from the sample tables. */
export async function mp4Keyframes(file: OpenFile, streamIndex: number): Promise<number[]> {
  const source = new CustomSource({ getSize: () => file.size, read: (start, end) => file.read(start, end - start) })
  const input = quietInput(source, [MP4, QTFF])
  try {
    const pictures = await input.getVideoTracks()
    // Tracks that mediabunny does not know, such as timecodes, make its numbering differ from ffmpeg's.
    const track = pictures.length === 1 ? pictures[0] : (await input.getTracks())[streamIndex]
    if (!track?.isVideoTrack()) return []

    const packets = new EncodedPacketSink(track)
    const times: number[] = []
    let packet = await packets.getFirstKeyPacket(TABLES_ONLY)
    while (packet !== null) {
      times.push(packet.timestamp)
      packet = await packets.getNextKeyPacket(packet, TABLES_ONLY)
    }
    return times
  } finally {
    input.dispose()
  }
}
