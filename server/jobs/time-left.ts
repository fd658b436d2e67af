export interface Sample {
  /** Milliseconds on any steady clock. */
  at: number
  progress: number
}

const WINDOW_MS = 20_000
const SHORTEST_SPAN_MS = 500

/** Adds a sample, and drops those that no longer tell the present pace. */
export function withSample(samples: Sample[], latest: Sample): Sample[] {
  const previous = samples.at(-1)
  if (!previous || latest.progress < previous.progress) return [latest]
  const recent = samples.filter((sample) => latest.at - sample.at <= WINDOW_MS)
  // A job that seldom reports still needs two samples.
  return recent.length > 0 ? [...recent, latest] : [previous, latest]
}

/** Null until there is enough to go on, and while the job stands still. */
export function secondsLeft(samples: Sample[]): number | null {
  const first = samples.at(0)
  const last = samples.at(-1)
  if (!first || !last) return null
  const span = last.at - first.at
  const gained = last.progress - first.progress
  if (span < SHORTEST_SPAN_MS || gained <= 0) return null
  return ((1 - last.progress) / gained) * (span / 1000)
}
