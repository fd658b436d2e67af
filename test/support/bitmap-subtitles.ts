// Bitmap subtitles, written by hand. Each cue is a white box over the middle of the bottom quarter.
import fs from 'node:fs/promises'
import { encode, saved } from './hls.ts'

const CANVAS = { width: 320, height: 180 }
const BOX = { x: 80, y: 135, width: 160, height: 40 }

const words = (...values: number[]) => values.flatMap((value) => [value >> 8, value & 255])

function segment(seconds: number, type: number, content: number[]) {
  const header = Buffer.alloc(13)
  header.write('PG')
  header.writeUInt32BE(Math.round(seconds * 90_000), 2)
  header.writeUInt8(type, 10)
  header.writeUInt16BE(content.length, 11)
  return Buffer.concat([header, Buffer.from(content)])
}

function displaySet(seconds: number, number: number, shows: boolean) {
  const { x, y, width, height } = BOX
  const objects = shows ? [1, ...words(0), 0, 0, ...words(x, y)] : [0]
  const composition = [...words(CANVAS.width, CANVAS.height), 0x10, ...words(number), shows ? 0x80 : 0, 0, 0]
  const line = [0, ...words(0xc000 | width), 1, 0, 0]
  const runs = Array.from({ length: height }, () => line).flat()
  const picture = [
    segment(seconds, 0x14, [0, 0, 1, 235, 128, 128, 255]),
    segment(seconds, 0x15, [...words(0), 0, 0xc0, 0, ...words(runs.length + 4, width, height), ...runs]),
  ]
  return [
    segment(seconds, 0x16, [...composition, ...objects]),
    segment(seconds, 0x17, [1, 0, ...words(x, y, width, height)]),
    ...(shows ? picture : []),
    segment(seconds, 0x80, []),
  ]
}

/** The bytes of a .sup file with a cue for each start and end. */
export function pgs(...cues: [number, number][]) {
  return Buffer.concat(
    cues.flatMap(([start, end], n) => [...displaySet(start, 2 * n, true), ...displaySet(end, 2 * n + 1, false)]),
  )
}

/** The contents of an .idx and its .sub, with one cue that starts on a whole second. */
export async function vobSub(start: number, end: number) {
  const sup = await saved([pgs([0, end - start])], 'cue.sup')
  const sub = await fs.readFile(await encode('cue.sub', `-fix_sub_duration -i ${sup} -map 0 -c:s dvdsub -f dvd`))
  const idx = [
    '# VobSub index file, v7 (do not modify this line!)',
    `size: ${CANVAS.width}x${CANVAS.height}`,
    `palette: ${Array.from({ length: 16 }, () => 'ffffff').join(', ')}`,
    'id: en, index: 0',
    // The cue follows a navigation pack of 2 KiB.
    `timestamp: ${new Date(start * 1000).toISOString().slice(11, 19)}:000, filepos: 000000800`,
  ]
  return { idx: `${idx.join('\r\n')}\r\n`, sub }
}
