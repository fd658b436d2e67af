/** What a video's container says of it, as it was written. */
export type ContainerTags = Partial<Record<keyof typeof NAMES, string>>

// As MP4, Matroska and ffprobe call them, the best first. The time of creation is left out: it dates the encoding.
const NAMES = {
  title: ['title', '©nam'],
  date: ['date_released', 'date_release', 'date', 'year', '©day'],
  description: ['synopsis', 'ldes', 'summary', 'description', 'desc', '©des'],
  genre: ['genre', '©gen'],
  show: ['show', 'tvsh'],
  season: ['season_number', 'tvsn'],
  episode: ['episode_sort', 'tves'],
}

export function containerTags(raw: Record<string, unknown>): ContainerTags {
  const texts = new Map(Object.entries(raw).map(([name, value]) => [name.toLowerCase(), textOf(value)]))
  const found = Object.entries(NAMES).map(([tag, names]) => [tag, names.map((name) => texts.get(name)).find(Boolean)])
  return Object.fromEntries(found.filter(([, text]) => text !== undefined)) as ContainerTags
}

/** MP4 stores numbers as big-endian bytes. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return value.trim()
  const isNumber = value instanceof Uint8Array && value.length > 0 && value.length <= 4
  return isNumber ? String(Buffer.from(value).readUIntBE(0, value.length)) : ''
}
