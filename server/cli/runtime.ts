// Sets Node up for a server that shares a small machine. It must run before the server's modules are loaded.
import module from 'node:module'
import v8 from 'node:v8'
import { assumeProduction } from '../config.ts'
import { packagePath } from '../package-root.ts'

/** Prisma compiles queries in WebAssembly. Optimising more than its hottest functions takes seconds and keeps 70 MB. */
const OPTIMISE_WASM_LATE = '--wasm-tiering-budget=500000000'
/** On a machine with much memory, V8 would let the heap grow to four times what is in use before collecting it. */
const GROW_HEAP_SLOWLY = '--heap-growing-percent=25'
/** Inlining doubles the optimiser's work, which takes a core from a first scan and gains the server next to nothing. */
const OPTIMISE_CHEAPLY = '--no-turbo-inlining'

export function tuneRuntime(): void {
  assumeProduction()
  for (const flag of [OPTIMISE_WASM_LATE, GROW_HEAP_SLOWLY, OPTIMISE_CHEAPLY]) v8.setFlagsFromString(flag)
  // Node 20 has none, and Node does without it where this folder is read-only. In a shared one, others could plant code.
  const { enableCompileCache } = module as { enableCompileCache?: (folder: string) => unknown }
  enableCompileCache?.(packagePath('node_modules', '.cache', 'velour'))
}
