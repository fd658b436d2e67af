// Finds the top-level elements of a Matroska file without reading its clusters.
import type { OpenFile } from '../../sources/storage.ts'
import { childNumber, children, type Element, type Header, headerAt, LONGEST_HEADER } from './ebml.ts'
import { ID } from './ids.ts'

export interface Sections {
  /** Those that were wanted. */
  found: Element[]
  /** The id of every section that was met or pointed to, whether it was read or not. */
  ids: Set<number>
  /** Where the first cluster is. */
  clustersAt: number | null
  /** False where a limit, or the end of the file, kept a section from being read. */
  isComplete: boolean
}

const MOST_SECTIONS = 64

/** Looks at the sections before the first cluster, and at those that a SeekHead points to, reading `mostBytes` in all. */
export async function readSections(file: OpenFile, wanted: number[], mostBytes: number): Promise<Sections> {
  const sections: Sections = { found: [], ids: new Set(), clustersAt: null, isComplete: true }
  const base = await segmentStart(file)
  if (base === null) return sections
  const isNeeded = (id: number): boolean => id === ID.seekHead || wanted.includes(id)
  // A set visits what is added while it is walked, and visits nothing twice.
  const places = new Set([base])
  let bytesLeft = mostBytes
  for (const at of places) {
    if (places.size > MOST_SECTIONS) return { ...sections, isComplete: false }
    const header = await readHeader(file, at)
    if (header === null) continue
    sections.ids.add(header.id)
    if (header.id === ID.cluster) {
      sections.clustersAt = Math.min(at, sections.clustersAt ?? at)
      continue
    }

    const start = at + header.length
    places.add(start + header.size)
    if (!isNeeded(header.id)) continue
    if (header.size > bytesLeft || start + header.size > file.size) {
      sections.isComplete = false
      continue
    }
    bytesLeft -= header.size
    const content = await file.read(start, header.size)
    if (header.id !== ID.seekHead) sections.found.push({ id: header.id, content })
    for (const seek of header.id === ID.seekHead ? children(content, ID.seek) : []) {
      const id = childNumber(seek, ID.seekId) ?? 0
      sections.ids.add(id)
      if (isNeeded(id)) places.add(base + (childNumber(seek, ID.seekPosition) ?? 0))
    }
  }
  return sections
}

async function segmentStart(file: OpenFile): Promise<number | null> {
  const preamble = await readHeader(file, 0)
  if (preamble === null) return null
  const at = preamble.length + preamble.size
  const segment = await readHeader(file, at)
  return segment?.id === ID.segment ? at + segment.length : null
}

async function readHeader(file: OpenFile, at: number): Promise<Header | null> {
  return at < file.size ? headerAt(await file.read(at, LONGEST_HEADER), 0) : null
}
