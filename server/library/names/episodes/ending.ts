import type { Name } from '../name.ts'
import { findPart, type PartMark } from '../parts.ts'
import { readable } from '../text.ts'
import { findTitleEnd } from '../title.ts'
import { versionLabelOf } from '../versions.ts'

/** What follows an episode's numbers. */
export interface Ending {
  episodeTitle: string | null
  versionLabel: string | null
  part: number | null
}

export function readEnding(name: Name, marksEnd: number): Ending {
  const { text } = name
  // "S01E05a" and "S01E05b" are the halves of one episode.
  const half = /^\d([a-d])\b/.exec(text.slice(Math.max(0, marksEnd - 1)))?.[1]
  const start = half && marksEnd > 0 ? marksEnd + 1 : marksEnd
  const part = partOfEpisode(text, start)
  const end = findTitleEnd(name, start, part?.start ?? text.length)
  const beforeTags = readable(text.slice(start, end))
  const afterTags = beforeTags === '' ? titleAfterTags(name, end) : ''
  return {
    episodeTitle: beforeTags || afterTags || null,
    versionLabel: versionLabelOf(text.slice(0, text.length - afterTags.length), end, part),
    part: half && marksEnd > 0 ? 'abcd'.indexOf(half) + 1 : (part?.part ?? null),
  }
}

/** "Show 1x03 [720p] - Title". */
function titleAfterTags(name: Name, from: number): string {
  const title = /\] - ([^[\]]+)$/.exec(name.text.slice(from))?.[1] ?? ''
  return name.tokens.some((token) => token.technical && token.end > name.text.length - title.length) ? '' : title
}

/** "The Flood Part 2" is an episode's title; "part2", "cd2" and " - Part 2" are pieces of one episode. */
function partOfEpisode(text: string, start: number): PartMark | null {
  const part = findPart(text, text.length)
  if (!part || part.start < start) return null
  const spelledOut = /^p(?:ar)?t[ .]/i.test(text.slice(part.start))
  return spelledOut && /[\p{L}\p{N},][ .(]+$/u.test(text.slice(start, part.start)) ? null : part
}
