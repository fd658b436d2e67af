// A name is read alone, but whether files are the parts of one version shows only when they are seen together.
import path from 'node:path'
import type { MediaFile } from '../../db/models.ts'
import { groupBy } from '../batches.ts'

export type PartFile = Pick<MediaFile, 'sourceId' | 'path' | 'label' | 'part'>

const SPELLED_OUT_PART = /\b(?:part|pt)[ ._]*(\d{1,2})\b/i

/** Gives the files of one work the parts and labels with which each version plays whole and in order. */
export function arrangeParts<File extends PartFile>(files: File[]): File[] {
  return [...groupBy(files, (file) => file.sourceId).values()].flatMap((inSource) => {
    const formats = [...groupBy(inSource, formatOf).values()]
    return tellFormatsApart(formats.flatMap((inFormat) => shareLabel(numberParts(inFormat))))
  })
}

function formatOf(file: PartFile): string {
  return path.posix.extname(file.path).slice(1).toUpperCase()
}

/** "S01E01 - Pilot Part 1" is just a title, until "S01E01 - Pilot Part 2" lies beside it. */
function numberParts<File extends PartFile>(files: File[]): File[] {
  const nameOf = (file: File): string => path.posix.basename(file.path)
  const alike = groupBy(files, (file) => nameOf(file).replace(SPELLED_OUT_PART, ''))
  return [...alike.values()].flatMap((group) => {
    const parts = group.map((file) => Number(SPELLED_OUT_PART.exec(nameOf(file))?.[1]))
    if (group.length < 2 || parts.some(Number.isNaN) || new Set(parts).size < group.length) return group
    return group.map((file, index) => ({ ...file, part: file.part ?? parts[index] ?? null }))
  })
}

/** When no part comes twice there is only one version, even if each part has a checksum or a title of its own. */
function shareLabel<File extends PartFile>(files: File[]): File[] {
  const parts = files.filter((file) => file.part !== null)
  if (new Set(parts.map((file) => file.part)).size < parts.length) return files
  const [first = [], ...others] = parts.map((file) => file.label?.split(' ') ?? [])
  const label = first.filter((word) => others.every((words) => words.includes(word))).join(' ') || null
  return files.map((file) => (file.part === null ? file : { ...file, label }))
}

/** `cd1.avi` is followed by `cd2.avi`, and never by `cd2.mkv` while there is a `cd1.mkv`. */
function tellFormatsApart<File extends PartFile>(files: File[]): File[] {
  const parts = files.filter((file) => file.part !== null)
  const clashing = parts.filter((file) =>
    parts.some((other) => other.part === file.part && other.label === file.label && formatOf(other) !== formatOf(file)),
  )
  const labels = new Set(clashing.map((file) => file.label))
  return files.map((file) => {
    if (file.part === null || !labels.has(file.label)) return file
    return { ...file, label: `${file.label ?? ''} ${formatOf(file)}`.trim() }
  })
}
