import type { MediaFile } from '../../db/models.ts'

type VersionFile = Pick<MediaFile, 'missing' | 'problem' | 'part' | 'label' | 'sourceId' | 'duration'>

export const USABLE_FILE = { missing: false, problem: null } as const

export function isUsable(file: Pick<MediaFile, 'missing' | 'problem'>): boolean {
  return !file.missing && file.problem === null
}

/** The length of a work's first usable version, with all its parts. */
export function durationOf(files: VersionFile[]): number | null {
  const usable = files.filter(isUsable)
  const first = usable[0] ?? files[0]
  if (first === undefined) return null
  if (first.part === null) return first.duration

  const parts = usable.filter((file) => file.part !== null && file.label === first.label)
  const durations = new Map(parts.map((file) => [file.part, file.duration ?? 0]))
  return [...durations.values()].reduce((sum, duration) => sum + duration, 0) || first.duration
}

const RESOLUTIONS = [
  { long: 7680, short: 4320 },
  { long: 3840, short: 2160 },
  { long: 2560, short: 1440 },
  { long: 1920, short: 1080 },
  { long: 1280, short: 720 },
]
// Films are often cropped by a few rows or columns.
const CROP_ALLOWANCE = 0.9

/** The height by which a picture size is known. A wide film goes by its width, so 1920x800 is 1080. */
export function nominalLines(width: number, height: number): number {
  const long = Math.max(width, height)
  const short = Math.min(width, height)
  const match = RESOLUTIONS.find((size) => long >= size.long * CROP_ALLOWANCE || short >= size.short * CROP_ALLOWANCE)
  return match?.short ?? short
}
