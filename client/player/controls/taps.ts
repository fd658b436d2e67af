const DOUBLE_TAP_MS = 350
/** Once seeking has begun, further taps may come more slowly. */
const FURTHER_TAP_MS = 700
const SIDE_WIDTH = 0.4

/** Taps in quick succession on one side of the screen. Each after the first seeks. */
export interface TapRun {
  /** -1 on the left, 1 on the right, and 0 between them. */
  direction: number
  seeks: number
  time: number
}

/** `across` goes from 0 at the left edge to 1 at the right. */
export function afterTap(run: TapRun | undefined, across: number, time: number): TapRun {
  const direction = Number(across > 1 - SIDE_WIDTH) - Number(across < SIDE_WIDTH)
  const patience = run?.seeks ? FURTHER_TAP_MS : DOUBLE_TAP_MS
  const goesOn = direction !== 0 && run?.direction === direction && time - run.time <= patience
  return { direction, seeks: goesOn ? run.seeks + 1 : 0, time }
}
