/** Why there is no service worker. `untrusted` is HTTPS past a certificate warning. */
export type WorkerProblem = 'insecure' | 'untrusted' | 'unavailable'

/** The next step towards an installed app. `menu` is for browsers that keep installing to themselves. */
export type Advice = 'installed' | 'use-https' | 'trust' | 'button' | 'share-sheet' | 'menu'

export interface Device {
  problem: WorkerProblem | null
  standalone: boolean
  canPrompt: boolean
  userAgent: string
  touchPoints: number
}

export function adviceFor({ problem, standalone, canPrompt, userAgent, touchPoints }: Device): Advice {
  if (problem === 'insecure') return 'use-https'
  if (problem === 'untrusted') return 'trust'
  if (standalone) return 'installed'
  if (canPrompt) return 'button'
  // An iPad says that it is a Mac.
  return /iPhone|iPad|Macintosh/.test(userAgent) && touchPoints > 1 ? 'share-sheet' : 'menu'
}
