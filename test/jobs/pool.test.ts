import { describe, expect, test } from 'vitest'
import type { Database } from '../../server/db/database.ts'
import { VelourError } from '../../server/errors.ts'
import { convert, database, rig, scan, thumbnails } from './rig.ts'

const HOUR = 3_600_000

describe('order', () => {
  test('higher priority runs first, then the oldest', async () => {
    const { pool, start, run, runs } = await rig()
    await pool.add(convert('a'))
    await pool.add(convert('b'))
    await pool.add(convert('c', { priority: 1 }))
    await pool.add(convert('d'))
    await pool.add(convert('d', { priority: 2 }))
    await start()
    for (const index of [0, 1, 2, 3]) (await run(index)).finish()
    expect(runs.map(({ input }) => input.fileId)).toEqual(['d', 'c', 'a', 'b'])
  })

  test('no kind of job holds up another', async () => {
    const { pool, start, reaches } = await rig()
    await start()
    const first = await pool.add(convert('a'))
    const second = await pool.add(convert('b'))
    const others = [await pool.add(thumbnails('s')), await pool.add(scan('s'))]
    for (const job of [first, ...others]) await reaches(job, { state: 'RUNNING' })
    expect(await pool.find(second.id)).toMatchObject({ state: 'QUEUED' })
  })

  test('lists newest first, by filter and in pages', async () => {
    const { pool } = await rig()
    for (const job of [scan('a'), convert('b'), scan('c'), scan('d')]) await pool.add(job)
    const filter = { kinds: ['SCAN' as const], states: ['QUEUED' as const] }
    const one = await pool.list({ filter, first: 2 })
    const two = await pool.list({ filter, first: 2, after: one.pageInfo.endCursor })
    expect([...one.edges, ...two.edges].map(({ node }) => node.title)).toEqual(['Scan d', 'Scan c', 'Scan a'])
    expect([one.pageInfo.hasNextPage, two.pageInfo.hasNextPage, await two.totalCount()]).toEqual([true, false, 3])
  })
})

describe('twins', () => {
  test('a waiting job takes the input of its twins, even when they come at once', async () => {
    const { pool, start, run } = await rig()
    const inputs = [{ retryUnreadable: true }, { retryUnreadable: undefined }, {}]
    const jobs = await Promise.all(inputs.map((more) => pool.add(scan('s', { input: { sourceId: 's', ...more } }))))
    expect(new Set(jobs.map(({ id }) => id)).size).toBe(1)
    await start()
    expect((await run(0)).input).toEqual({ sourceId: 's', retryUnreadable: true })
  })

  test('one added while its twin runs waits for it, without taking a slot', async () => {
    const { pool, start, run, reaches } = await rig()
    await start()
    const first = await pool.add(scan('s'))
    const running = await run(0)
    const second = await pool.add(scan('s'))
    await reaches(await pool.add(scan('other')), { state: 'RUNNING' })
    expect(await pool.find(second.id)).toMatchObject({ state: 'QUEUED' })
    running.finish()
    await reaches(first, { state: 'COMPLETED', progress: 1 })
    await reaches(second, { state: 'RUNNING' })
  })

  test('a waiting twin stands in for a retry, with the input of both', async () => {
    const { pool, start, run, reaches } = await rig({ retryDelaysMs: [HOUR] })
    await start()
    const first = await pool.add(scan('s', { input: { sourceId: 's', retryUnreadable: true } }))
    const running = await run(0)
    await pool.add(scan('s'))
    running.fail(new Error('hiccup'))
    expect((await run(1)).input.retryUnreadable).toBe(true)
    await reaches(first, { state: 'FAILED' })
  })
})

describe('failure', () => {
  test('is retried as often as there are delays, and then by hand', async () => {
    const { pool, start, run, reaches } = await rig()
    await start()
    const job = await pool.add(scan('s'))
    for (const index of [0, 1, 2]) (await run(index)).fail(new Error(`fault ${index}`))
    await reaches(job, { state: 'FAILED', attempts: 3, error: 'fault 2' })

    expect(await pool.retry(job.id)).toMatchObject({ id: job.id, state: 'QUEUED', error: null, finishedAt: null })
    ;(await run(3)).finish()
    await reaches(job, { state: 'COMPLETED', attempts: 1, error: null })
    await expect(pool.retry(job.id)).rejects.toMatchObject({ code: 'CONFLICT' })
  })

  test('with a VelourError is final, and keeps how far the job came', async () => {
    const { pool, start, run, reaches } = await rig()
    await start()
    const job = await pool.add(scan('s'))
    const running = await run(0)
    running.report({ stage: 'Walking', progress: 0.1 })
    running.report({ stage: 'Writing', progress: 0.4 })
    running.fail(new VelourError('SOURCE_OFFLINE', 'It is gone.'))
    await reaches(job, { state: 'FAILED', attempts: 1, error: 'It is gone.', stage: 'Writing', progress: 0.4 })
  })

  test('backs off without holding a slot, until the job is asked for again', async () => {
    const { pool, start, run, reaches } = await rig({ retryDelaysMs: [HOUR] })
    await start()
    const job = await pool.add(convert('a'))
    await pool.add(convert('b'))
    ;(await run(0)).fail(new Error('busy'))
    ;(await run(1)).finish()
    await reaches(job, { state: 'QUEUED', error: 'busy', runAfter: expect.any(Date) })
    expect((await pool.add(convert('a'))).id).toBe(job.id)
    expect((await run(2)).input.fileId).toBe('a')
  })

  test('to store a result loses neither the job nor the pool', async () => {
    const db = await database()
    let refusals = 0
    const write: Database['write'] = (change) => (refusals-- > 0 ? Promise.reject(new Error('full')) : db.write(change))
    const { pool, start, run, reaches } = await rig({}, { ...db, write })
    await start()
    const job = await pool.add(scan('s'))
    const running = await run(0)
    refusals = 2
    running.finish()
    ;(await run(1)).finish()
    await reaches(job, { state: 'COMPLETED' })
  })
})

describe('cancelling', () => {
  test('stops a running job, and keeps a waiting one from running', async () => {
    const { pool, start, run } = await rig()
    await start()
    const [running, waiting] = [await pool.add(convert('a')), await pool.add(convert('b'))]
    await pool.add(convert('c'))
    const { signal } = await run(0)
    expect(await pool.cancel(waiting.id)).toMatchObject({ state: 'CANCELLED', startedAt: null })
    expect(await pool.cancel(running.id)).toMatchObject({ state: 'CANCELLED' })
    expect(signal.aborted).toBe(true)
    expect((await run(1)).input.fileId).toBe('c')
    expect(await pool.cancel(running.id)).toMatchObject({ state: 'CANCELLED' })
    await expect(pool.cancel('nope')).rejects.toMatchObject({ code: 'NOT_FOUND' })
  })

  test('a subject covers every kind, and what a handler queues as it stops', async () => {
    const { pool, handlers, reaches } = await rig()
    await pool.start({
      ...handlers,
      async SCAN(input, run) {
        await handlers.SCAN(input, run).catch(() => pool.add(thumbnails(input.sourceId)))
      },
    })
    await reaches(await pool.add(scan('s')), { state: 'RUNNING' })
    await pool.add(scan('s'))
    const bystander = await pool.add(convert('f'))
    await pool.cancelSubject('s')
    expect(await (await pool.list({ filter: { states: ['CANCELLED'] } })).totalCount()).toBe(3)
    await reaches(bystander, { state: 'RUNNING' })
  })
})

describe('a restart', () => {
  test('resumes what was closed, before its twin, at no cost in attempts', async () => {
    const before = await rig()
    await before.start()
    const job = await before.pool.add(scan('s'))
    const { signal } = await before.run(0)
    const twin = await before.pool.add(scan('s'))
    await before.pool.close()
    expect([signal.aborted, before.runs.length]).toEqual([true, 1])

    const after = await rig({}, before.db)
    expect((await after.pool.add(scan('s'))).id).toBe(twin.id)
    await after.start()
    await after.reaches(job, { state: 'RUNNING', attempts: 1 })
    ;(await after.run(0)).finish()
    await after.reaches(twin, { state: 'RUNNING' })
  })

  test('resumes what a crash left running', async () => {
    const { db, pool, start, run, reaches } = await rig()
    const row = { id: 'j1', title: 'Scan', key: 'SCAN:s', input: { sourceId: 's' }, attempts: 1 }
    await db.write((tx) => tx.job.create({ data: { ...row, kind: 'SCAN', state: 'RUNNING' } }))
    await start()
    ;(await run(0)).finish()
    await reaches(row, { state: 'COMPLETED', attempts: 1 })
    expect(await (await pool.list()).totalCount()).toBe(1)
  })
})

test('only the latest finished jobs are kept, and every open one', async () => {
  const { pool } = await rig({ keepFinished: 2 })
  await pool.add(scan('open'))
  for (const name of ['a', 'b', 'c']) await pool.cancel((await pool.add(scan(name))).id)
  expect((await pool.list()).edges.map(({ node }) => node.title)).toEqual(['Scan c', 'Scan b', 'Scan open'])
})
