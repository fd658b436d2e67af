// Whatever is not known to be read just as ffprobe reads it is left to ffprobe.
import { isUtf8 } from 'node:buffer'
import { elementsOf } from './ebml.ts'
import { ID } from './ids.ts'

const LISTS = [ID.trackEntry, ID.edition, ID.chapter, ID.chapterDisplay, ID.tag, ID.simpleTag]
const PARENTS = [...LISTS, ID.video, ID.colour, ID.audio, ID.targets]
const TEXTS = [ID.title, ID.muxingApp, ID.name, ID.language, ID.chapterString, ID.tagName, ID.tagLanguage, ID.tagString]
const KNOWN = new Set(Object.values(ID))

export function requirePlain(condition: unknown): asserts condition {
  if (!condition) throw new Error('This is not plain Matroska.')
}

export function requireOnly(parent: Buffer, ids: number[]): void {
  requirePlain(elementsOf(parent).every(({ id }) => ids.includes(id) || id === ID.void || id === ID.checksum))
}

/** ffprobe has its own ways with an element that is cut short, repeated or empty, and with text that is not UTF-8. */
export function requireWellFormed(parent: Buffer): void {
  const elements = elementsOf(parent)
  const last = elements.at(-1)?.content
  requirePlain(last ? endOf(last) === endOf(parent) : parent.length === 0)
  const seen = new Set<number>()
  for (const { id, content } of elements) {
    if (!KNOWN.has(id) || id === ID.void) continue
    requirePlain(LISTS.includes(id) || !seen.has(id))
    seen.add(id)
    if (PARENTS.includes(id)) requireWellFormed(content)
    else requirePlain(content.length > 0 && (!TEXTS.includes(id) || isUtf8(content)))
  }
}

function endOf(bytes: Buffer): number {
  return bytes.byteOffset + bytes.length
}
