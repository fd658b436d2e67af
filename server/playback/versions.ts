// A work's files as versions, each of one or more parts that lie end to end on the work's timeline.
import type { MediaFile } from '../db/models.ts'

type PartRow = Pick<MediaFile, 'id' | 'sourceId' | 'inDataFolder' | 'label' | 'part' | 'duration'>

/** A place on a work's timeline, in terms of one of its files. */
export interface Place<File> {
  file: File
  /** Where the file starts on the timeline. */
  offset: number
  /** Seconds into the file. */
  position: number
  next: File | null
  /** Of all the parts. */
  totalDuration: number
}

/** Each version's parts, in order. */
export function versionsOf<File extends PartRow>(files: File[]): File[][] {
  const versions = new Map<string, File[]>()
  for (const file of files) {
    const key = file.part === null ? file.id : JSON.stringify([file.sourceId, file.inDataFolder, file.label])
    const parts = versions.get(key) ?? []
    // A part that was replaced by another file counts once, as whichever comes first.
    if (!parts.some(({ part }) => part === file.part)) versions.set(key, [...parts, file])
  }
  return [...versions.values()].map((parts) => parts.toSorted((a, b) => (a.part ?? 0) - (b.part ?? 0)))
}

/** The part that holds a position, or else the part asked for. A position outside that part gives its start. */
export function placeIn<File extends PartRow>(parts: File[], position: number, fileId?: string): Place<File> | null {
  const totalDuration = parts.reduce((total, { duration }) => total + (duration ?? 0), 0)
  const places: Place<File>[] = []
  let offset = 0
  for (const [n, file] of parts.entries()) {
    places.push({ file, offset, position: 0, next: parts[n + 1] ?? null, totalDuration })
    offset += file.duration ?? 0
  }

  const holder = places.find((one) => position >= one.offset && position < one.offset + (one.file.duration ?? Infinity))
  const place = fileId === undefined ? (holder ?? places[0]) : places.find(({ file }) => file.id === fileId)
  if (place === undefined) return null
  return place === holder ? { ...place, position: position - place.offset } : place
}
