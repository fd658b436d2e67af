// A Matroska file's tags and chapters, as ffprobe would list them.
import { child, childNumber, children, childText } from './ebml.ts'
import { ID } from './ids.ts'
import { requireOnly, requirePlain } from './plain.ts'

type Tags = Record<string, string>

interface Chapter {
  start_time: number
  end_time: number
  tags: { title?: string }
}

/** Matroska's dates count from here. */
const EPOCH_MS = Date.UTC(2001, 0, 1)
const TAG_ELEMENTS = [ID.tagName, ID.tagString, ID.tagLanguage, ID.tagLanguageBcp47, ID.tagDefault]
/** ffprobe gives these other names. */
const RENAMED_TAGS = ['lead_performer', 'part_number']

/** `tags` are the file's Tag elements, here and below. */
export function fileTags(info: Buffer, tags: Buffer[]): Tags {
  const found: Tags = {}
  const [title, encoder, date] = [childText(info, ID.title), childText(info, ID.muxingApp), child(info, ID.date)]
  if (title !== undefined) found.title = title
  if (encoder !== undefined) found.encoder = encoder
  if (date.length > 0) found.creation_time = timeOf(date.readBigInt64BE())

  const own = tags.filter((tag) => uidIn(child(tag, ID.targets), ID.targetTrackUid) === 0n)
  // ffprobe puts the type of the target before the name.
  requirePlain(own.every((tag) => childText(child(tag, ID.targets), ID.targetType) === undefined))
  return { ...found, ...valuesOf(own) }
}

export function trackTags(entry: Buffer, tags: Buffer[]): Tags {
  const uid = uidIn(entry, ID.trackUid)
  requirePlain(uid !== 0n)
  return valuesOf(tags.filter((tag) => uidIn(child(tag, ID.targets), ID.targetTrackUid) === uid))
}

/** A number would lose its last digits. */
function uidIn(parent: Buffer, id: number): bigint {
  return BigInt(`0x0${child(parent, id).toString('hex')}`)
}

function timeOf(nanoseconds: bigint): string {
  const toTheSecond = new Date(EPOCH_MS + Number(nanoseconds / 1_000_000n)).toISOString().slice(0, 19)
  requirePlain(nanoseconds >= 0n)
  return `${toTheSecond}.${`${(nanoseconds / 1000n) % 1_000_000n}`.padStart(6, '0')}Z`
}

function valuesOf(tags: Buffer[]): Tags {
  const values = new Map<string, string>()
  for (const tag of tags) {
    requireOnly(child(tag, ID.targets), [ID.targetTypeValue, ID.targetType, ID.targetTrackUid])
    for (const simple of children(tag, ID.simpleTag)) {
      requireOnly(simple, TAG_ELEMENTS)
      const [name, value] = [childText(simple, ID.tagName)?.toLowerCase(), childText(simple, ID.tagString)]
      requirePlain(name && value !== undefined && !RENAMED_TAGS.includes(name))
      const language = childText(simple, ID.tagLanguage) ?? 'und'
      if (language === 'und' || childNumber(simple, ID.tagDefault) === 1) values.set(name, value)
      if (language !== 'und') values.set(`${name}-${language}`, value)
    }
  }
  return Object.fromEntries(values)
}

/** A chapter that states no end lasts until the next one, or until the file's `end`. */
export function chaptersOf(editions: Buffer[], end: number): Chapter[] {
  requirePlain(editions.length <= 1)
  const atoms = editions.flatMap((edition) => children(edition, ID.chapter))
  const starts = atoms.map((atom) => secondsIn(atom, ID.chapterStart))
  const uids = new Set(atoms.map((atom) => uidIn(atom, ID.chapterUid)))
  requirePlain(uids.size === atoms.length && !uids.has(0n))
  return atoms.map((atom, n) => {
    const [start, next = end] = [starts[n], starts[n + 1]]
    const ownEnd = secondsIn(atom, ID.chapterEnd) ?? next
    const displays = children(atom, ID.chapterDisplay)
    requirePlain(start !== undefined && start < next && start <= ownEnd && displays.length <= 1)
    const title = childText(child(atom, ID.chapterDisplay), ID.chapterString)
    return { start_time: start, end_time: ownEnd, tags: title === undefined ? {} : { title } }
  })
}

/** To the microsecond. */
function secondsIn(atom: Buffer, id: number): number | undefined {
  const nanoseconds = childNumber(atom, id)
  return nanoseconds === undefined ? undefined : Math.round(nanoseconds / 1000) / 1e6
}
