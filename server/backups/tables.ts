// The tables are read from the migrations themselves, so none can be forgotten, and those of any older version are known.
import Sqlite from 'better-sqlite3'
import { firstMigrations, type Site } from './site.ts'

export interface Column {
  name: string
  /** As SQLite's migrations declare it, such as TEXT or DATETIME. */
  type: string
  notNull: 0 | 1
  /** As SQL. */
  fallback: string | null
  /** Its place in the primary key, from 1, or else 0. */
  key: number
}

export interface Table {
  name: string
  columns: Column[]
}

/** These leave out the search index, the cohorts and the library's revision, which each database derives for itself. */
const TABLES = `
  SELECT name FROM pragma_table_list
  WHERE schema = 'main' AND type = 'table' AND name NOT GLOB 'sqlite_*'
    AND name NOT IN ('Cohort', 'CohortTally', 'LibraryRevision')
  ORDER BY name`
const COLUMNS = `
  SELECT name, type, "notnull" AS "notNull", dflt_value AS fallback, pk AS key FROM pragma_table_info(?)
  WHERE name <> 'cohortId'`

/** The tables of either database once it has had this many migrations. */
export function tablesAfter(site: Site, migrations: number): Table[] {
  const sqlite = new Sqlite(':memory:')
  try {
    return tablesIn(sqlite.exec(firstMigrations(site, migrations)))
  } finally {
    sqlite.close()
  }
}

export function tablesIn(sqlite: Sqlite.Database): Table[] {
  const columns = sqlite.prepare<[string], Column>(COLUMNS)
  const names = sqlite.prepare<[], string>(TABLES).pluck().all()
  return names.map((name) => ({ name, columns: columns.all(name) }))
}

export function quoted({ name }: { name: string }): string {
  return `"${name.replaceAll('"', '""')}"`
}

export function columnList(columns: Column[]): string {
  return columns.map(quoted).join(', ')
}

export function primaryKey({ columns }: Table): Column[] {
  return columns.filter(({ key }) => key > 0).sort((one, other) => one.key - other.key)
}
