import type Sqlite from 'better-sqlite3'
import * as enums from '../db/generated/enums.ts'
import { getDatamodel } from '../db/generated/pothos.ts'
import { openPrivately } from '../db/migrate.ts'
import { messageOf, systemCodeOf } from '../errors.ts'
import type { RowEntry } from './entries.ts'
import { faultAt } from './problems.ts'
import { firstMigrations, knownMigrations, type Site } from './site.ts'
import type { Row } from './snapshot.ts'
import { type Column, columnList, quoted, type Table, tablesIn } from './tables.ts'
import { type Cell, formOf } from './values.ts'

interface Target {
  table: Table
  insert: Sqlite.Statement<Row>
  /** The values of each column that is an enum. */
  choices: Map<string, unknown[]>
}

type Models = Record<string, { fields: { name: string; kind: string; type: string }[] } | undefined>

/** Neighbouring rows come from neighbouring lines, so one note for each run of them tells the line of every row. */
const RUNS = 'CREATE TEMP TABLE runs (name TEXT, first INTEGER, shift INTEGER)'
const FIRST_DANGLING = `
  SELECT "table", parent, dangling.rowid + (
    SELECT shift FROM runs WHERE name = "table" AND first <= dangling.rowid ORDER BY first DESC LIMIT 1
  ) AS line
  FROM pragma_foreign_key_check AS dangling LIMIT 1`

/** A new SQLite database, of the version that a dump was made from, which takes its rows and checks them. */
export class StagedRows {
  readonly #sqlite: Sqlite.Database
  readonly #targets = new Map<string, Target>()
  #run = { name: '', shift: 0 }

  constructor(file: string) {
    this.#sqlite = openPrivately(file)
  }

  begin(site: Site, migrations: number): void {
    const sqlite = this.#sqlite
    sqlite.exec('PRAGMA foreign_keys = OFF; BEGIN')
    sqlite.exec(firstMigrations(site, migrations))
    sqlite.exec(`PRAGMA user_version = ${migrations}; ${RUNS}`)
    // An older version may have had other values, which its migrations translate.
    const models = migrations === knownMigrations(site) ? (getDatamodel().datamodel.models as unknown as Models) : {}
    for (const table of tablesIn(sqlite)) {
      // What a migration puts into a table is in the dump too.
      sqlite.exec(`DELETE FROM ${quoted(table)}`)
      const values = table.columns.map(({ notNull, fallback }) =>
        notNull && fallback ? `ifnull(?, ${fallback})` : '?',
      )
      const sql = `INSERT INTO ${quoted(table)} (${columnList(table.columns)}) VALUES (${values.join(', ')})`
      this.#targets.set(table.name, { table, insert: sqlite.prepare(sql), choices: choicesIn(models[table.name]) })
    }
  }

  add({ table: name, row }: RowEntry, line: number): void {
    const target = this.#targets.get(name)
    if (target === undefined) throw faultAt(line, `there is no table ${JSON.stringify(name)}`)
    const { columns } = target.table
    const stray = Object.keys(row).find((key) => !columns.some((column) => column.name === key))
    if (stray !== undefined) throw faultAt(line, `${name} has no column ${JSON.stringify(stray)}`)

    const cells = columns.map((column) => cellOf(target, column, row[column.name], line))
    const rowid = insert(target, cells, line)
    const shift = line - rowid
    if (name === this.#run.name && shift === this.#run.shift) return
    this.#run = { name, shift }
    this.#sqlite.prepare('INSERT INTO runs VALUES (?, ?, ?)').run(name, rowid, shift)
  }

  commit(): void {
    const found = this.#sqlite.prepare<[], { table: string; parent: string; line: number }>(FIRST_DANGLING).get()
    if (found) throw faultAt(found.line, `this ${found.table} refers to a ${found.parent} that is not in the file`)
    // A work may have come after its links or its children, whose triggers then did not find it.
    this.#sqlite.exec('INSERT INTO "Traits" SELECT * FROM "Traits"; COMMIT')
  }

  close(): void {
    this.#sqlite.close()
  }
}

function choicesIn(model: Models[string]): Target['choices'] {
  const valuesOf = (type: string): unknown[] => Object.values((enums as Record<string, object>)[type] ?? {})
  const fields = model?.fields.filter(({ kind }) => kind === 'enum') ?? []
  return new Map(fields.map(({ name, type }) => [name, valuesOf(type)]))
}

function cellOf({ table, choices }: Target, column: Column, value: unknown, line: number): Cell | null {
  const isNull = value === undefined || (value === null && column.type !== 'JSONB')
  if (isNull) {
    if (!column.notNull || column.fallback !== null) return null
    throw faultAt(line, `${table.name}.${column.name} is missing`)
  }
  const allowed = choices.get(column.name)
  if (allowed && !allowed.includes(value)) {
    throw faultAt(line, `${table.name}.${column.name} must be one of ${allowed.join(', ')}`)
  }
  const form = formOf(column)
  const cell = form.read(value)
  if (cell === undefined) throw faultAt(line, `${table.name}.${column.name} must be ${form.wanted}`)
  return cell
}

function insert(target: Target, cells: Row, line: number): number {
  try {
    return Number(target.insert.run(...cells).lastInsertRowid)
  } catch (error) {
    if (!systemCodeOf(error)?.startsWith('SQLITE_CONSTRAINT')) throw error
    throw faultAt(line, messageOf(error).replace('UNIQUE constraint failed:', 'an earlier row has the same'))
  }
}
