const FAMILIAR_NAMES = new Map([
  ['matroska', 'MKV'],
  ['webm', 'WebM'],
  ['mpegts', 'MPEG-TS'],
  ['h264', 'H.264'],
  ['mpeg4', 'MPEG-4'],
  ['mpeg2video', 'MPEG-2'],
  ['ac3', 'AC-3'],
  ['eac3', 'E-AC-3'],
  ['truehd', 'TrueHD'],
  ['opus', 'Opus'],
  ['vorbis', 'Vorbis'],
])

/** What people call a container or codec, from what ffmpeg calls it. */
export function formatName(name: string | null): string | null {
  return name && (FAMILIAR_NAMES.get(name) ?? name.toUpperCase())
}
