import { setTimeout as sleep } from 'node:timers/promises'
import type { Finding, Target } from '../figures.ts'
import type { Bench } from '../harness/bench.ts'
import { megabytesOf } from '../harness/processes.ts'
import { formatNumber } from '../report.ts'

const SCANNING: Target = { bound: 'under', limit: 400 }
const IDLE: Target = { bound: 'under', limit: 200 }

/** It ends the large library's server, so it comes last. */
export async function* memory(bench: Bench): AsyncGenerator<Finding> {
  const library = await bench.largeLibrary()
  const { server, dataFolder, count, peakMegabytes } = library.scan
  const films = `${formatNumber(count)} films`
  const rest = (): Promise<void> => sleep(bench.scaled(45_000, 1000))
  yield figure(`peak while scanning ${films}`, peakMegabytes, SCANNING)

  const empty = await bench.server()
  await rest()
  yield figure('idle with no library', megabytesOf(empty.pid), IDLE)
  const note = `It has rested for ${Math.round((Date.now() - (await library.usedAt())) / 1000)} s.`
  yield { ...figure(`idle with ${films}, not restarted since their scan`, megabytesOf(server.pid), IDLE), note }

  await server.stop()
  const restarted = await bench.server(dataFolder)
  await restarted.scansEnded()
  yield figure(`peak while rescanning ${films} at a start`, megabytesOf(restarted.pid, 'VmHWM'), SCANNING)
  await rest()
  yield figure(`idle with ${films}, after that start`, megabytesOf(restarted.pid), IDLE)
}

function figure(name: string, megabytes: number, target: Target): Finding {
  return { name: `Memory, ${name}`, unit: 'MB', values: [megabytes], target }
}
