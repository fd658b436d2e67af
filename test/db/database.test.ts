import fs from 'node:fs'
import path from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { openDatabase } from '../../server/db/database.ts'
import { migrate } from '../../server/db/migrate.ts'
import { put, tempFolder } from '../support/files.ts'

const newFile = () => path.join(tempFolder(), 'velour.db')

it('keeps an acknowledged write when a transaction beside it rolls back', async () => {
  const db = await openDatabase(newFile(), null)
  const failing = db.write(async (tx) => {
    await tx.setting.create({ data: { key: 'rolled back', value: '' } })
    await new Promise(setImmediate)
    throw new Error('undo')
  })
  const kept = db.write((tx) => tx.setting.create({ data: { key: 'kept', value: '' } }))
  await expect(failing).rejects.toThrow('undo')
  await kept
  expect(await db.read.setting.findMany()).toEqual([{ key: 'kept', value: '' }])
  expect(await db.write((tx) => tx.$queryRaw`PRAGMA synchronous`)).toEqual([{ synchronous: 2n }])
  await db.close()
})

it('lets no other connection write between what a transaction reads and what it writes', async () => {
  const file = newFile()
  const db = await openDatabase(file, null)
  const shell = new Sqlite(file, { timeout: 0 })
  const writeFromShell = () => shell.exec(`INSERT INTO "Setting" VALUES ('shell', '')`)
  await db.write(async (tx) => {
    await tx.setting.count()
    expect(writeFromShell).toThrow('locked')
    await tx.setting.create({ data: { key: 'server', value: '' } })
  })
  writeFromShell()
  expect(await db.read.setting.count()).toBe(2)
  shell.close()
  await db.close()
})

it('reads beside an open transaction, even in batches, and cannot write there', async () => {
  const db = await openDatabase(newFile(), null)
  await db.write(async (tx) => {
    await tx.setting.create({ data: { key: 'pending', value: '' } })
    // Prisma cannot join these into one query, so it runs them in a transaction of its own.
    const unlike = [{ value: '' }, { value: { not: '' } }].map((more) => ({ where: { key: 'pending', ...more } }))
    expect(await Promise.all(unlike.map((query) => db.read.setting.findUnique(query)))).toEqual([null, null])
  })
  await expect(db.read.$queryRaw`DELETE FROM "Setting"`).rejects.toThrow('readonly')
  expect(await db.read.setting.count()).toBe(1)
  await db.close()
})

it('shows an acknowledged write to the next read, while a batch of reads is under way', async () => {
  const db = await openDatabase(newFile(), null)
  const unlike = Array.from({ length: 200 }, (_, n) => ({ where: { key: 'other', value: { not: `${n}` } } }))
  let batch: Promise<unknown> | undefined
  await db.write(async (tx) => {
    await tx.setting.create({ data: { key: 'new', value: '' } })
    const reads = unlike.map((query) => db.read.setting.findUnique(query))
    batch = Promise.all(reads)
    // Prisma sends both of its batches in one tick.
    await tx.setting.findUnique({ where: { key: 'new' } })
  })
  expect(await db.read.setting.count()).toBe(1)
  await batch
  await db.close()
})

it('goes on writing after a commit has failed', async () => {
  const db = await openDatabase(newFile(), null)
  const failing = db.write(async (tx) => {
    await tx.$executeRaw`PRAGMA defer_foreign_keys = ON`
    await tx.workKey.create({ data: { key: 'orphan', year: 0, workId: 'none' } })
  })
  await expect(failing).rejects.toThrow('ForeignKey')
  await db.write((tx) => tx.setting.create({ data: { key: 'later', value: '' } }))
  expect([await db.read.workKey.count(), await db.read.setting.count()]).toEqual([0, 1])
  await db.close()
})

it('applies all pending migrations or none', () => {
  const [file, folder] = [newFile(), tempFolder()]
  put(path.join(folder, '0001-good/migration.sql'), 'CREATE TABLE one (a);')
  put(path.join(folder, '0002-bad/migration.sql'), 'NOT SQL;')
  expect(() => migrate(file, folder)).toThrow('Cannot open the database')
  const sqlite = new Sqlite(file)
  expect(sqlite.prepare('SELECT name FROM sqlite_schema').all()).toEqual([])
  sqlite.close()
})

it('refuses a database from a newer version, untouched', () => {
  const file = newFile()
  const sqlite = new Sqlite(file)
  sqlite.pragma('user_version = 9999')
  sqlite.close()
  const before = fs.readFileSync(file)
  expect(() => migrate(file)).toThrow('written by a newer Velour')
  expect(fs.readFileSync(file)).toEqual(before)
})
