import { type Component, createContext } from 'svelte'

/** What to play. The server chooses whatever is left out. */
export interface Start {
  workId: string
  fileId?: string
  /** Seconds on the work's timeline. */
  startAt?: number
}

/** The player's place above the router, where it outlives its page. This is all of it that loads with the app. */
export class Stage {
  /** Brought by the player's page, so that its code loads on demand. */
  View: Component<{ stage: Stage }> | undefined = $state.raw()
  /** What was last asked for. */
  request: Start | undefined = $state.raw()
  /** Whether the player's page is open. Otherwise it is the mini player. */
  expanded = $state(false)

  close(): void {
    this.View = undefined
  }
}

export const [getStage, setStage] = createContext<Stage>()
