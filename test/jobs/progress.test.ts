import { expect, onTestFinished, test, vi } from 'vitest'
import { type Figures, Meter } from '../../server/jobs/meter.ts'
import { type Sample, secondsLeft, withSample } from '../../server/jobs/time-left.ts'
import { convert, rig, scan } from './rig.ts'

test('a flood of reports is thinned to ten a second, and ends on the latest', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const told: Figures[] = []
  const meter: Meter = new Meter(() => told.push(meter.figures()))
  for (let step = 0; step < 1000; step++) {
    meter.report({ stage: 'Reading', progress: step / 2000 })
    vi.advanceTimersByTime(1)
  }
  meter.report({ stage: 'Writing', progress: 0.5 })
  vi.advanceTimersByTime(5000)
  expect(told).toHaveLength(12)
  expect(told[10]?.secondsLeft).toBeCloseTo(1, 1)
  expect(told.at(-1)).toMatchObject({ stage: 'Writing', progress: 0.5 })
})

test.each([
  [NaN, null],
  [1.2, 1],
  [-1, 0],
])('a progress of %d is shown as %s', (progress, shown) => {
  const meter = new Meter(() => {})
  meter.report({ stage: 'Reading', progress, speed: { value: Infinity, unit: 'FILES_PER_SECOND' } })
  meter.stop()
  expect(meter.figures()).toMatchObject({ progress: shown, speed: null })
})

test.each([
  ['one sample', { 0: 0.5 }, null],
  ['a steady pace', { 0: 0, 10: 0.25 }, 30],
  ['a standstill', { 0: 0.5, 10: 0.5 }, null],
  ['a quick start that is long past', { 0: 0, 1: 0.5, 30: 0.5, 40: 0.75 }, 10],
  ['rare reports', { 0: 0, 60: 0.5 }, 60],
  ['a step back', { 0: 0.5, 10: 0, 20: 0.5 }, 10],
])('time left after %s', (_name, progressBySecond, expected) => {
  const samples = Object.entries(progressBySecond).map(([second, progress]) => ({ at: +second * 1000, progress }))
  expect(secondsLeft(samples.reduce<Sample[]>(withSample, []))).toBe(expected)
})

test('each state is stored before it is announced, and progress stays in memory', async () => {
  const { db, pool, start, run } = await rig()
  const updates = pool.subscribe()
  async function announced() {
    const { value } = await updates.next()
    return [value, await db.read.job.findUnique({ where: { id: value.id } })]
  }

  const job = await pool.add(scan('s'))
  expect(await announced()).toMatchObject([{ state: 'QUEUED' }, { state: 'QUEUED' }])
  await start()
  expect(await announced()).toMatchObject([{ state: 'RUNNING' }, { state: 'RUNNING' }])
  const running = await run(0)
  const report = { stage: 'Reading', progress: 0.5, speed: { value: 9, unit: 'FILES_PER_SECOND' as const } }
  running.report(report)
  expect(await announced()).toMatchObject([report, { progress: null }])
  expect(await pool.find(job.id)).toMatchObject(report)
  running.finish()
  expect(await announced()).toMatchObject([{ state: 'COMPLETED', speed: null }, { state: 'COMPLETED' }])
})

test('a subscriber that reads late gets just the final state of each job that is kept', async () => {
  const { pool, start, run, reaches } = await rig({ keepFinished: 2 })
  const updates = pool.subscribe()
  await start()
  for (const [index, name] of ['a', 'b', 'c'].entries()) {
    const job = await pool.add(convert(name))
    const running = await run(index)
    running.report({ stage: 'Converting', progress: 0.5 })
    running.finish()
    await reaches(job, { state: 'COMPLETED' })
  }
  await pool.close()
  const seen = []
  for await (const job of updates) seen.push(`${job.title} ${job.state}`)
  expect(seen).toEqual(['Convert b COMPLETED', 'Convert c COMPLETED'])
})

test('a subscription can be ended while it waits', async () => {
  const { pool } = await rig()
  const updates = pool.subscribe()
  const waiting = updates.next()
  await updates.return?.()
  await pool.add(scan('s'))
  expect([(await waiting).done, (await updates.next()).done]).toEqual([true, true])
})
