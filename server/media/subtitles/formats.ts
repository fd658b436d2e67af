import path from 'node:path'
import type { Attachment } from '../probe-summary.ts'

export type SubtitleFormat = 'SRT' | 'ASS' | 'VTT' | 'MOV_TEXT' | 'MICRODVD' | 'PGS' | 'VOBSUB' | 'DVB'

const BY_CODEC = new Map<string, SubtitleFormat>([
  ['subrip', 'SRT'],
  ['text', 'SRT'],
  ['ass', 'ASS'],
  ['webvtt', 'VTT'],
  ['mov_text', 'MOV_TEXT'],
  ['hdmv_pgs_subtitle', 'PGS'],
  ['dvd_subtitle', 'VOBSUB'],
  ['dvb_subtitle', 'DVB'],
])
const BY_EXTENSION = new Map<string, SubtitleFormat>([
  ['.srt', 'SRT'],
  ['.ass', 'ASS'],
  ['.ssa', 'ASS'],
  ['.vtt', 'VTT'],
  ['.sub', 'MICRODVD'],
  ['.sup', 'PGS'],
  ['.idx', 'VOBSUB'],
])
const FONT_TYPES = new Map([
  ['\0\x01\0\0', 'font/ttf'],
  ['true', 'font/ttf'],
  ['OTTO', 'font/otf'],
  ['ttcf', 'font/collection'],
  ['wOFF', 'font/woff'],
  ['wOF2', 'font/woff2'],
])

export function formatOfCodec(codec: string): SubtitleFormat | null {
  return BY_CODEC.get(codec) ?? null
}

export function formatOfName(name: string): SubtitleFormat | null {
  return BY_EXTENSION.get(path.posix.extname(name).toLowerCase()) ?? null
}

export function isText(format: SubtitleFormat | null): boolean {
  return format !== null && !['PGS', 'VOBSUB', 'DVB'].includes(format)
}

export function isFont({ picture, mimeType, fileName }: Attachment): boolean {
  return !picture && (/font|opentype/i.test(mimeType ?? '') || /\.(?:[ot]t[fc]|woff2?)$/i.test(fileName ?? ''))
}

/** From the bytes, because the type that a file states for an attachment could be one that a browser runs. */
export function fontContentType(font: Buffer): string {
  return FONT_TYPES.get(font.toString('latin1', 0, 4)) ?? 'application/octet-stream'
}
