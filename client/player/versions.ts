import type { PartFragment } from '../api/generated/graphql.ts'

/** Its parts, in order. */
export type Version = [PartFragment, ...PartFragment[]]

/** The versions that can be played now. */
export function versionsOf(files: PartFragment[]): Version[] {
  const versions = new Map<string, Version>()
  const playable = files.filter((file) => !file.missing && (file.source?.online !== false || file.converted))
  for (const file of playable.toSorted((a, b) => (a.part ?? 0) - (b.part ?? 0))) {
    const key = file.part === null ? file.id : JSON.stringify([file.source?.id, file.converted, file.label])
    const parts = versions.get(key)
    if (parts) parts.push(file)
    else versions.set(key, [file])
  }
  return [...versions.values()]
}

export function versionWith(fileId: string | undefined, versions: Version[]): Version | undefined {
  return versions.find((parts) => parts.some(({ id }) => id === fileId))
}

/** The part that holds a position on the work's timeline. */
export function partAt(version: Version, position: number): PartFragment {
  let end = 0
  for (const part of version) {
    end += part.duration ?? Infinity
    if (position < end) return part
  }
  return version[0]
}
