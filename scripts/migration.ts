// `npm run migration -- NAME` writes the SQL that takes the last migration's schema to prisma/schema.prisma.
// `--check` fails when there is any. It uses Prisma's WebAssembly engine, since the native one must be downloaded.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils'
import type { DiffTarget, SchemaEngine } from '@prisma/schema-engine-wasm'

const SCHEMA = 'prisma/schema.prisma'
const MIGRATIONS = 'prisma/migrations'
const SNAPSHOT_NAME = 'schema.snapshot'

interface EngineBindings {
  SchemaEngine: typeof SchemaEngine
  __wbg_set_wasm(exports: unknown): void
}

// Node has this global, but only the browser's type library describes it.
declare const WebAssembly: {
  instantiate(bytes: Buffer, imports: object): Promise<{ instance: { exports: { __wbindgen_start?: () => void } } }>
}

async function loadEngine(): Promise<SchemaEngine> {
  const bindingsFile = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm/schema_engine_bg')
  const bindings = (await import('@prisma/schema-engine-wasm/schema_engine_bg')) as unknown as EngineBindings
  const bytes = readFileSync(bindingsFile.replace(/\.js$/, '.wasm'))
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings })
  bindings.__wbg_set_wasm(instance.exports)
  instance.exports.__wbindgen_start?.()
  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaBetterSqlite3({ url: ':memory:' }))
  return bindings.SchemaEngine.new({ datamodels: [[SCHEMA, readFileSync(SCHEMA, 'utf8')]] }, () => {}, adapter)
}

function datamodel(file: string): DiffTarget {
  return { tag: 'schemaDatamodel', files: [{ path: SCHEMA, content: readFileSync(file, 'utf8') }] }
}

async function pendingSql(snapshot: string | undefined): Promise<string | null> {
  const engine = await loadEngine()
  const { exitCode, stdout } = await engine.diff({
    from: snapshot === undefined ? { tag: 'empty' } : datamodel(snapshot),
    to: datamodel(SCHEMA),
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  })
  return exitCode === 0 ? null : stdout
}

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

const name = process.argv[2] ?? fail('Name the migration: npm run migration -- add-playlists')
mkdirSync(MIGRATIONS, { recursive: true })
const existing = readdirSync(MIGRATIONS).sort()
const snapshots = existing
  .filter((folder) => readdirSync(path.join(MIGRATIONS, folder)).includes(SNAPSHOT_NAME))
  .map((folder) => path.join(MIGRATIONS, folder, SNAPSHOT_NAME))
const sql = await pendingSql(snapshots.at(-1))

if (sql === null) {
  console.log('The migrations match the Prisma schema.')
} else if (name === '--check') {
  fail(`${SCHEMA} has changes with no migration. Run: npm run migration -- NAME`)
} else {
  const folder = path.join(MIGRATIONS, `${String(existing.length + 1).padStart(4, '0')}-${name}`)
  mkdirSync(folder)
  writeFileSync(path.join(folder, 'migration.sql'), sql)
  copyFileSync(SCHEMA, path.join(folder, SNAPSHOT_NAME))
  console.log(`Wrote ${folder}/migration.sql. Read it before you commit it.`)
}
