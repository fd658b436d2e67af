import type { CapabilitiesInput, PlaybackMethod } from '../api/generated/graphql.ts'

const SAFEST: CapabilitiesInput = { containers: [], video: [], audio: [{ codec: 'AAC', maxChannels: 2 }] }

const NOTES: Record<PlaybackMethod, string> = {
  DIRECT: 'This browser failed to play the file directly, so the player fell back.',
  REMUX: 'This browser failed to decode the copied video or sound, so the player fell back.',
  TRANSCODE: 'This browser failed to decode the stream, so the player fell back to stereo AAC.',
}

function needsSafest(failed: PlaybackMethod[]): boolean {
  return failed.some((method) => method !== 'DIRECT')
}

/** What to claim once these methods have failed, so that the server chooses the next. */
export function capabilitiesAfter(failed: PlaybackMethod[], claimed: CapabilitiesInput): CapabilitiesInput {
  if (needsSafest(failed)) return SAFEST
  return failed.length > 0 ? { ...claimed, containers: [] } : claimed
}

/** Whether anything is left to try when `method` fails too. */
export function canFallBack(failed: PlaybackMethod[], method: PlaybackMethod): boolean {
  return !needsSafest(failed) && !failed.includes(method)
}

export function fallBackNotes(failed: PlaybackMethod[]): string[] {
  return failed.map((method) => NOTES[method])
}
