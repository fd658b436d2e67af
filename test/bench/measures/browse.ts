import { failed, type Figure, type Finding, worstOf } from '../figures.ts'
import type { Bench } from '../harness/bench.ts'
import type { Member } from '../harness/library.ts'
import { formatNumber } from '../report.ts'
import { interleave, itemAt, median, timed } from '../statistics.ts'
import { type Case, casesFor } from './browse-cases.ts'

const ROUND_MS = 150
/** The worst of many cases that were each timed once would be the machine's worst moment. */
const CHANGES_A_ROUND = 3

/** Gives one round's time. */
type Timing = (one: Case, member: Member) => Promise<number>

export async function* browse(bench: Bench): AsyncGenerator<Finding> {
  const [small, large] = [await bench.smallLibrary(), await bench.largeLibrary()]
  const [smallMember, largeMember] = [await small.member(), await large.member()]
  const smallCases = await casesFor(smallMember)
  const largeCases = await casesFor(largeMember)
  const groups = new Map<string, Figure[]>()
  // The server remembers its answers until the library changes, so either timing alone would mislead.
  const timings: Record<string, Timing> = {
    'asked again': (one) => timeRepeatedly(one, bench.scaled(ROUND_MS, 1)),
    'first after a change': timeAfterChange,
  }

  for (const [way, time] of Object.entries(timings)) {
    for (const [index, largeCase] of largeCases.entries()) {
      const [name, group] = [`${largeCase.name}, ${way}`, `${largeCase.group}, ${way}`]
      try {
        const figure = await compare(bench, name, {
          large: () => time(largeCase, largeMember),
          small: () => time(itemAt(smallCases, index), smallMember),
        })
        yield figure
        groups.set(group, [...(groups.get(group) ?? []), figure])
      } catch (error) {
        yield failed(name, error)
      }
    }
  }

  for (const [group, figures] of groups) {
    const name = `${group}, at ${formatNumber(large.scan.count)} works`
    yield figures.length > 1 ? worstOf(name, figures) : { ...itemAt(figures, 0), name, detail: false }
  }
}

async function compare(
  bench: Bench,
  name: string,
  contenders: Record<'large' | 'small', () => Promise<number>>,
): Promise<Figure> {
  const times = await interleave<Record<'large' | 'small', number>>(bench.rounds, contenders)
  return {
    name,
    unit: 'ms',
    values: times.large,
    baseline: { name: `at ${formatNumber(bench.smallCount)}`, values: times.small },
    target: { bound: 'at most', limit: 1.5 },
    detail: true,
  }
}

async function timeAfterChange(one: Case, member: Member): Promise<number> {
  const times: number[] = []
  while (times.length < CHANGES_A_ROUND) {
    await member.changeLibrary()
    times.push(await timeOnce(one))
  }
  return median(times)
}

async function timeOnce(one: Case): Promise<number> {
  return (await timed(() => one.request())).ms
}

async function timeRepeatedly(one: Case, forMs: number): Promise<number> {
  await one.request()
  const end = performance.now() + forMs
  const times: number[] = []
  do times.push(await timeOnce(one))
  while (performance.now() < end)
  return median(times)
}
