import { fileTypeOf, folderOf, IGNORE_FILE, isClutter } from '../scan/file-types.ts'
import { isSubtitleFolder } from '../scan/sidecars.ts'

/** Downloads and editors write under these and then rename, which is an event of its own. */
const UNFINISHED = /\.(?:part|partial|crdownload|download|tmp|!q[bt])$/i

/** What has to be scanned after a change at `path`, or null when the change is to clutter. */
export function pathToScan(path: string): string | null {
  const names = path.split('/')
  const name = names.at(-1) ?? ''
  // @parcel/watcher cannot spell a name that is not UTF-8, so the nearest folder that it can spell stands in.
  const misspelt = names.findIndex((segment) => segment.includes('\ufffd'))
  if (names.slice(0, -1).some((folder) => isClutter(folder, true))) return null
  if (name === IGNORE_FILE) return pathToScan(folderOf(path))
  if (isClutter(name, true) || UNFINISHED.test(name)) return null
  if (misspelt >= 0) return names.slice(0, misspelt).join('/')

  // A picture or an NFO may describe everything below it. Videos and subtitles concern only their own folder.
  const type = fileTypeOf(name)
  const subtitles = names.findIndex(isSubtitleFolder)
  if (subtitles >= 0) return names.slice(0, subtitles + 1).join('/')
  return type === 'picture' || type === 'nfo' ? folderOf(path) : path
}
