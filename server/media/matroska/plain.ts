// Whatever is not known to be read just as ffprobe reads it is left to ffprobe.
import { elementsOf } from './ebml.ts'
import { ID } from './ids.ts'

export function requirePlain(condition: unknown): asserts condition {
  if (!condition) throw new Error('This is not plain Matroska.')
}

export function requireOnly(parent: Buffer, ids: number[]): void {
  requirePlain(elementsOf(parent).every(({ id }) => ids.includes(id) || id === ID.void || id === ID.checksum))
}
