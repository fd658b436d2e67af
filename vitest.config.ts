import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { testFilesByDatabase } from './test/support/projects.ts'
import { HeaviestFirst } from './test/support/sequencer.ts'

function project(test: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration {
  return {
    // Vite would pick graphql's ES build and Node picks the other, and `instanceof` fails between the two.
    resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
    test: {
      // Tests wait for real ffmpeg and Chromium processes, which a small machine may starve.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: Number(process.env.TEST_PATIENCE_MS ?? 60_000), interval: 100 } },
      // The server has no state outside an app, and loading it afresh for every file would cost seconds each time.
      isolate: false,
      // Translating the server takes seconds, which the other project and later runs are spared.
      experimental: { fsModuleCache: true },
      // Prisma makes much short-lived garbage, which a larger nursery collects more cheaply.
      // The other flag is the one that `server/cli/runtime.ts` explains.
      execArgv: ['--max-semi-space-size=64', '--wasm-tiering-budget=500000000'],
      tags: [{ name: 'slow', description: 'A long test or file, which TEST_SHORT leaves out.' }],
      setupFiles: ['test/support/set-up.ts'],
      restoreMocks: true,
      ...test,
    },
  }
}

const SURROUNDINGS = ['test/support/own-services.ts', 'test/support/temp-root.ts', 'test/support/quick-ffmpeg.ts']

const { onlyPostgresql, both } = testFilesByDatabase()

export default defineConfig({
  test: {
    // One more than a small machine has cores, since tests also wait for timers and playback.
    maxWorkers: 3,
    sequence: { sequencer: HeaviestFirst },
    globalSetup: SURROUNDINGS,
    projects: [
      project({ name: 'sqlite', include: ['test/**/*.test.ts'], exclude: onlyPostgresql }),
      project({
        name: 'postgresql',
        include: [...onlyPostgresql, ...both],
        // A project's set-up runs before the shared one.
        globalSetup: [...SURROUNDINGS, 'test/support/postgresql-server.ts'],
      }),
    ],
  },
})
