import { findCodedMark } from './episodes/coded.ts'
import type { Extra } from './identity.ts'
import { readName } from './name.ts'
import type { Folder, ParsedPath } from './path.ts'
import { readable } from './text.ts'
import { COLLECTION_FOLDERS, EXTRAS_FOLDERS, EXTRAS_SUFFIXES, SAMPLE_FOLDERS } from './vocabulary/folders.ts'
import { findYear } from './years.ts'

/** A path with the marks of an extra or a sample taken off, so that what remains names the owner. */
export interface OwnerPath extends ParsedPath {
  extra: Extra | null
  sample: boolean
}

const SUFFIX = /(^|[ ._]-[ ._]|[-._ ])([a-z]+)[ ._-]?(\d{1,2})?$/i

export function splitExtra(path: ParsedPath): OwnerPath {
  return (
    fromSample(path) ??
    fromFolder(path) ??
    fromSuffix(path) ??
    fromNumberedBonus(path) ?? { stem: path.stem, folders: path.folders, extra: null, sample: false }
  )
}

function fromSample({ stem, folders }: ParsedPath): OwnerPath | null {
  // A source may itself be called "Samples".
  if (folders.length > 1 && SAMPLE_FOLDERS.has(folders[0]?.key ?? '') && !folders[1]?.generic) {
    return { stem: '', folders: folders.slice(1), extra: null, sample: true }
  }
  const suffix = /(^|[ ._]-[ ._]|[-._ ])[[(]?(sample)[\])]?$/i.exec(stem)
  if (suffix) {
    const rest = stem.slice(0, suffix.index)
    if (isSuffix(rest, suffix[1] ?? '', suffix[2] ?? '')) return { stem: rest, folders, extra: null, sample: true }
  }
  const rest = stem.replace(/^sample-/i, '')
  return rest !== stem && readName(rest).tagged ? { stem: rest, folders, extra: null, sample: true } : null
}

/** Whether a last word is a label, and not the end of a title such as "The Trailer" or "Blood.Sample". */
function isSuffix(rest: string, joint: string, word: string): boolean {
  if (joint === '' || joint === '-' || /(?:\b(?:19|20)\d\d|[\])])$/.test(rest) || readName(rest).tagged) return true
  if (findCodedMark(rest)) return false
  return joint.length > 1 || (joint !== ' ' && word === word.toLowerCase())
}

function fromFolder({ stem, folders }: ParsedPath): OwnerPath | null {
  const index = folders.slice(0, 2).findLastIndex((folder) => EXTRAS_FOLDERS.has(folder.key))
  const folder = folders[index]
  if (!folder || !holdsExtras(folder, folders.slice(index + 1), stem)) return null
  const suffix = fromSuffix({ stem, folders: [] })?.extra
  const folderKind = EXTRAS_FOLDERS.get(folders[0]?.key ?? '') ?? EXTRAS_FOLDERS.get(folder.key) ?? 'OTHER'
  const extra = { kind: suffix?.kind ?? folderKind, title: readable(stem.replaceAll('_', ' ')) }
  return { stem: '', folders: folders.slice(index + 1), extra, sample: false }
}

/** "Videos/Shorts" is a collection and "tv/Extras/Season 1" a series: extras need something to belong to. */
function holdsExtras(folder: Folder, above: Folder[], stem: string): boolean {
  const owner = above[0]
  if (owner && !owner.generic && findYear(owner.name)) return true
  const namesAWork = findCodedMark(stem) !== null || findYear(readName(stem))?.bracketed === true
  if (!owner || owner.generic)
    return !COLLECTION_FOLDERS.has(folder.key) && !namesAWork && !/^(?:ep?\D{0,7})?\d/i.test(stem)
  return !COLLECTION_FOLDERS.has(folder.key) || (above.length > 1 && !namesAWork)
}

function fromSuffix({ stem, folders }: ParsedPath): OwnerPath | null {
  const match = SUFFIX.exec(stem)
  const [, joint = '', word = '', number] = match ?? []
  const kind = EXTRAS_SUFFIXES.get(word.toLowerCase())
  if (!match || !kind) return null
  const rest = stem.slice(0, match.index)
  const accepted = kind === 'TRAILER' ? isSuffix(rest, joint, word) : joint === '-' && !/\b(?:en|each|the)$/i.test(rest)
  if (!accepted) return null

  // "Making of-featurette" in a work's folder has a title of its own; "Film (1999)-featurette" has its owner's.
  const owner = folders[0]
  const ownTitle = readable(rest.replaceAll('_', ' '))
  const namesOwner = findYear(readName(rest)) !== null || findCodedMark(rest) !== null
  const inOwnFolder =
    owner !== undefined &&
    !owner.generic &&
    (findYear(owner.name) !== null || (folders.length > 1 && kind !== 'TRAILER'))
  const describesItself = inOwnFolder && !namesOwner && ownTitle !== '' && !owner.key.startsWith(ownTitle.toLowerCase())
  const label = [word.charAt(0).toUpperCase() + word.slice(1).toLowerCase(), number].join(' ').trim()
  const title = describesItself
    ? ownTitle
    : label.replace('Behindthescenes', 'Behind the scenes').replace(/^Deleted(?:scene)?/, 'Deleted scene')
  return { stem: describesItself ? '' : rest, folders, extra: { kind, title }, sample: false }
}

/** "Film (1999)-x02-Making of". After a season, as in "S01-x02", the same mark is an episode. */
function fromNumberedBonus({ stem, folders }: ParsedPath): OwnerPath | null {
  const [, owner, title = ''] = /^(.+)-x\d\d-(.+)$/.exec(stem) ?? []
  if (owner === undefined || findCodedMark(stem)) return null
  return { stem: owner, folders, extra: { kind: 'OTHER', title: readable(title.replaceAll('_', ' ')) }, sample: false }
}
