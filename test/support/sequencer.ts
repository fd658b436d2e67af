import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { bytesWithHelpers } from './projects.ts'

/**
 * Keeps a long file from running last, alone. A new clone has no timings, and a file's own size misleads where its
 * tests are in a helper. Counting the helpers also puts those that need no server at the end, where they fill the gaps.
 */
export class HeaviestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const weighed = files.map((file) => ({ file, bytes: bytesWithHelpers(file.moduleId) }))
    // A worker is replaced whenever the project changes.
    weighed.sort((a, b) => a.file.project.name.localeCompare(b.file.project.name) || b.bytes - a.bytes)
    return weighed.map(({ file }) => file)
  }
}
