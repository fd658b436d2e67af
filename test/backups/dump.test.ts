import fs from 'node:fs'
import path from 'node:path'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { dump } from '../../server/backups/dump.ts'
import { linesOf } from '../../server/backups/lines.ts'
import { load, restore } from '../../server/backups/replace.ts'
import { knownMigrations } from '../../server/backups/site.ts'
import { tablesAfter } from '../../server/backups/tables.ts'
import { formOf } from '../../server/backups/values.ts'
import { hasLibrary } from '../../server/backups/versions.ts'
import { readCohorts } from '../../server/db/cohorts.ts'
import { Prisma } from '../../server/db/models.ts'
import { FILM, sampleText, siteAt } from '../formats/sample.ts'
import { ON_POSTGRESQL, openDatabaseOf } from '../support/database.ts'
import { put, tempFolder } from '../support/files.ts'
import { bytes, contentOf, dumpOf, emptySite, sampleSite, withMigration } from './rig.ts'

const DUMP = sampleText('dump.jsonl')
const parsed = (dumped: string) => contentOf(dumped).map((line) => JSON.parse(line))

it('knows every model, and has a form for every column', () => {
  const site = siteAt(tempFolder())
  const tables = tablesAfter(site, knownMigrations(site))
  expect(tables.map(({ name }) => name).sort()).toEqual(Object.keys(Prisma.ModelName).sort())
  expect(() => tables.flatMap(({ columns }) => columns.map(formOf))).not.toThrow()
})

it('carries every row and file from SQLite to this database and back, odd values too', async () => {
  const first = siteAt(tempFolder())
  await load(first, bytes(DUMP))
  expect(parsed(await dumpOf(first))).toMatchObject(parsed(DUMP))
  put(path.join(first.folders.artwork, 'large.png'), Buffer.alloc(500_000, 'abcdefg'))
  put(path.join(first.folders.keys, 'empty'), '')
  const there = await emptySite()
  await load(there, bytes(await dumpOf(first)))
  expect(contentOf(await dumpOf(there))).toEqual(contentOf(await dumpOf(first)))

  const db = await openDatabaseOf(there.folders.root)
  await db.write(async (tx) => {
    const data = Array.from({ length: 250 }, (_, n) => ({ key: `odd.${n}`, value: `\\N "${n}"\t\r\n\u2028 $1` }))
    await tx.setting.createMany({ data })
    await tx.mediaAnalysis.create({ data: { fingerprint: '007', probe: Prisma.JsonNull, keyframes: 5, waveform: '1' } })
    await tx.passkey.updateMany({ data: { counter: 2n ** 62n + 1n } })
    await tx.progress.updateMany({ data: { position: 0.1 + 0.2, updatedAt: new Date(1) } })
    // Its numbering goes on from the loaded rows.
    const work = { id: 'w', kind: 'VIDEO', category: 'OTHER', title: '', sortKey: '', position: '' } as const
    await tx.work.create({ data: { ...work, search: { create: { titles: '', people: '' } } } })
  })
  await db.close()
  const [back, dumped] = [siteAt(tempFolder()), await dumpOf(there)]
  expect(dumped).toContain('{"fingerprint":"007","probe":null,"keyframes":5,"waveform":"1"}')
  expect(dumped).toMatch(/"counter":"4611686018427387905".*"position":0.30000000000000004.*1970-01-01T00:00:00.001Z/s)
  await load(back, bytes(dumped))
  expect(contentOf(await dumpOf(back))).toEqual(contentOf(dumped))
  expect(fs.statSync(path.join(back.folders.keys, 'vault.key')).mode & 0o777).toBe(0o600)
})

it('tallies the works anew, in whatever order the rows come and whatever was there before', async () => {
  const site = await sampleSite()
  async function tallies() {
    const db = await openDatabaseOf(site.folders.root)
    const cohorts = await readCohorts(db).finally(() => db.close())
    return new Set(cohorts.map((cohort) => ({ ...cohort, id: null })))
  }
  const before = await tallies()
  const lines = DUMP.trim().split('\n')
  const rows = lines.filter((line) => line.startsWith('{"table"'))
  await restore(site, bytes(lines.toSpliced(-1 - rows.length, rows.length, ...rows.toReversed()).join('\n')))
  expect(before.size).toBeGreaterThan(1)
  expect(await tallies()).toEqual(before)
})

it('survives Windows PowerShell, which reads it in a legacy code page and saves it as UTF-16', async () => {
  const [dumped, site] = [await dumpOf(await sampleSite()), await emptySite()]
  const redirected = Buffer.from(dumped).toString('latin1').replaceAll('\n', '\r\n')
  await load(site, bytes(Buffer.from(`\ufeff${redirected}`, 'utf16le')))
  expect(JSON.stringify(parsed(await dumpOf(site)))).toContain(FILM.title)
})

it('shows one moment, and holds up no write', async () => {
  const site = await sampleSite()
  const before = await dumpOf(site)
  const lines = dump(site)
  let dumped = (await lines.next()).value!
  const db = await openDatabaseOf(site.folders.root)
  await db.write((tx) => tx.user.deleteMany())
  await db.close()
  for await (const more of lines) dumped += more
  expect(contentOf(dumped)).toEqual(contentOf(before))
})

it('is loaded by a later Velour, through its migrations, and not by an earlier one', async () => {
  const sql = `ALTER TABLE "Marker" RENAME COLUMN "note" TO "words"; UPDATE "Marker" SET "words" = upper("words");`
  const later = withMigration(await emptySite(), sql)
  await load(later, bytes(DUMP))
  const dumped = await dumpOf(later)
  expect(dumped).toContain('"words":"THE HORN"')
  const absent = path.join(tempFolder(), 'absent')
  await expect(load(siteAt(absent), bytes(dumped))).rejects.toThrow('written by a newer Velour')
  expect(fs.existsSync(absent)).toBe(false)
})

it('refuses a library that is not empty', async () => {
  const site = await sampleSite()
  await expect(load(site, bytes(DUMP))).rejects.toThrow('There is already a library')
})

describe.skipIf(ON_POSTGRESQL)('a faulty dump', () => {
  const LINES = DUMP.trim().split('\n')
  const placeOf = (part: string) => LINES.findLastIndex((line) => line.includes(part))

  it.each([
    ['velourDump', /.*/, '{"some":"other file"}', 'this is not the start of a Velour dump'],
    ['"table":"User"', /}$/, '', 'it is not JSON'],
    ['"table":"User"', /.*/, '[]', 'it is not a row'],
    ['"table":"User"', '"User"', '"Person"', 'there is no table "Person"'],
    ['"table":"User"', '"email"', '"mail"', 'User has no column "mail"'],
    ['"table":"User"', /"email":"[^"]+",/, '', 'User.email is missing'],
    ['"table":"User"', /"role":"\w+"/, '"role":"BOSS"', 'User.role must be one of ADMIN, MEMBER'],
    ['"table":"User"', /"createdAt":"[^"]+"/, '"createdAt":"1/2/2026"', 'User.createdAt must be a time'],
    ['"table":"User"', /"email":"[^"]+"/, '"email":"admin@example.com"', 'an earlier row has the same User.email'],
    ['"table":"WorkKey"', '"workId":"', '"workId":"x', 'this WorkKey refers to a Work that is not in the file'],
    ['"table":"SearchEntry"', '"workId":"', '"workId":"x', 'this SearchEntry refers to a Work'],
    ['keys/vault.key', 'keys/', 'keys/../', '"keys/../vault.key" is not a file that a dump may hold'],
    ['keys/vault.key', 'keys/vault.key', 'velour.db', '"velour.db" is not a file'],
    ['keys/vault.key', '"offset":0', '"offset":9', 'this piece of keys/vault.key should start at 0'],
    ['{"end"', '"rows":', '"rows":1', 'the end mark counts 1'],
  ])('with %s changed from %s to %s names its line, and leaves nothing', async (part, from, to, problem) => {
    const [site, place] = [await emptySite(), placeOf(part)]
    const faulty = LINES.with(place, LINES[place]!.replace(from, to)).join('\n')
    await expect(load(site, bytes(faulty))).rejects.toThrow(`Line ${place + 1}: ${problem}`)
    expect(await hasLibrary(site)).toBe(false)
    expect(fs.readdirSync(site.folders.root, { recursive: true }).join()).not.toMatch(/vault|velour\.db/)
  })

  it.each([
    ['Line 1: the file is empty', ''],
    ['without its end mark', LINES.slice(0, -1).join('\n')],
    ['after the end mark', DUMP + DUMP],
    ['damaged or cut short', gzipSync(DUMP).subarray(0, -4)],
    ['Line 2: it is not UTF-8', Buffer.from(`${LINES[0]}\n"é"`, 'latin1')],
    ['the UTF-16 text is damaged', Buffer.from(DUMP.replace('The horn', '\ud83c'), 'utf16le')],
    ['Line 1: it is longer than the limit', Buffer.alloc(65 * 1024 ** 2, ' ')],
  ])('is refused with "%s"', async (problem, content) => {
    await expect(load(await emptySite(), bytes(content))).rejects.toThrow(problem)
  })
})

it('reads the same lines in any encoding, with any line ends, however the bytes are cut up', async () => {
  const saves = [
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text: string) => Buffer.from(text, 'utf16le').swap16(),
    (text: string) => gzipSync(`\ufeff${text}`),
  ]
  const line = fc.string({ unit: 'binary' }).map((value) => JSON.stringify({ value }))
  const inputs = [fc.array(line), fc.constantFrom('\n', '\r\n', '\r'), fc.constantFrom(...saves), fc.nat(40)] as const
  const property = fc.asyncProperty(...inputs, async (lines, end, save, more) => {
    const [saved, size] = [save(lines.join(end)), more + 1]
    const chunks = Array.from({ length: Math.ceil(saved.length / size) }, (_, n) =>
      saved.subarray(n * size, (n + 1) * size),
    )
    const read = await Readable.from(linesOf(Readable.from(chunks))).toArray()
    expect(read).toEqual(lines.map((text, index) => ({ number: index + 1, text })))
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
