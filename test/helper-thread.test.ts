import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { expect, it, onTestFinished } from 'vitest'
import { HelperThread } from '../server/helper-thread.ts'

const SOURCE = `
const { parentPort, threadId } = require('node:worker_threads')
parentPort.on('message', (order) => {
  if (order === 'throw') throw new Error('It broke.')
  if (order === 'exit') process.exit()
  if (order === 'answer') parentPort.postMessage(threadId)
})`

function helper(idleMs: number) {
  const workers: Worker[] = []
  const thread = new HelperThread<string, number>(() => {
    workers.push(new Worker(SOURCE, { eval: true, execArgv: [] }))
    return workers.at(-1)!
  }, idleMs)
  onTestFinished(() => thread.end())
  return { thread, workers }
}

it('keeps its thread between questions, and ends it when idle', async () => {
  const { thread, workers } = helper(1)
  expect(await thread.ask('answer')).toBe(await thread.ask('answer'))
  await once(workers[0]!, 'exit')
  await thread.ask('answer')
  expect(workers).toHaveLength(2)
})

it('refuses a question whose thread throws, exits or is cut short, and answers the next', async () => {
  const { thread, workers } = helper(60_000)
  await expect(thread.ask('throw')).rejects.toThrow('It broke.')
  await expect(thread.ask('exit')).rejects.toThrow('aborted')
  await expect(thread.ask('hang', AbortSignal.timeout(1))).rejects.toThrow('aborted')
  expect(await thread.ask('answer')).toBe(workers[3]!.threadId)
})
