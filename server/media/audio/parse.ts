import type { IAudioMetadata, IOptions } from 'music-metadata'
import type { OpenFile, StoredFile } from '../../sources/storage.ts'
import { withOpenFile } from '../../sources/with-open-file.ts'
import { afterId3 } from './id3.ts'

/** Room for large covers, and for the tables of a book that lasts two days. */
const MOST_BYTES_READ = 48 * 1024 * 1024
// The parser asks for a few bytes at a time, and each read may cross a network.
const WINDOW_BYTES = 64 * 1024
const CONTAINER_MARK = /^(?:fLaC|OggS|RIFF|FORM|.{4}ftyp|.Eß£|0&²u)/s
const MPEG_FRAME = /^\xff[\xe0-\xff]/

/** The tags may be sound, but reaching them would take more bytes than are allowed. */
export class TooMuchToRead extends Error {}

/** Reads an audio file's tags and format through ranged reads, of 48 MiB in all at most. It throws for a damaged file. */
export function parseAudio(stored: StoredFile, options?: IOptions): Promise<IAudioMetadata> {
  return withOpenFile(stored, (file) => parseOpenAudio(file, stored.path, options))
}

export async function parseOpenAudio(file: OpenFile, name: string, options?: IOptions): Promise<IAudioMetadata> {
  const { parseBlob } = await import('music-metadata')
  const read = windowedReader(file)
  const blob = {
    size: file.size,
    type: await typeOf({ read: (start, length) => read(start, start + length) }, name),
    slice: (start: number, end: number) => ({ arrayBuffer: async () => new Uint8Array(await read(start, end)).buffer }),
  }
  // This is all that the parser uses of a Blob.
  return parseBlob(blob as Blob, { mkvUseIndex: true, ...options })
}

/** Left empty, the parser goes by the content, but it does not look past an ID3 tag. The name is the last resort. */
async function typeOf(file: Pick<OpenFile, 'read'>, name: string): Promise<string> {
  if (CONTAINER_MARK.test((await file.read(0, 8)).toString('latin1'))) return ''
  const sound = (await file.read(await afterId3(file), 4)).toString('latin1')
  if (sound === 'fLaC') return 'audio/flac'
  if (MPEG_FRAME.test(sound)) return 'audio/mpeg'
  if (/\.flac$/i.test(name)) return 'audio/flac'
  return /\.(?:mp3|aac)$/i.test(name) ? 'audio/mpeg' : ''
}

function windowedReader(file: OpenFile): (start: number, end: number) => Promise<Buffer> {
  let window: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) }
  let bytesLeft = MOST_BYTES_READ
  return async (start, end) => {
    if (start < window.start || end > window.start + window.bytes.length) {
      const length = Math.max(WINDOW_BYTES, end - start)
      bytesLeft -= length
      if (bytesLeft < 0) throw new TooMuchToRead('The tags are too large.')
      window = { start, bytes: await file.read(start, length) }
    }
    return window.bytes.subarray(start - window.start, end - window.start)
  }
}
