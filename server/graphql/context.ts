import type { Viewer } from '../accounts/viewer.ts'
import type { Services } from './services.ts'

/** The cookie that carries the web app's token. Over a WebSocket, changing it does nothing. */
export interface SignInCookie {
  set(token: string, expiresAt: Date): void
  clear(): void
}

export interface Context extends Services {
  /** Null for a stranger. */
  viewer: Viewer | null
  cookie: SignInCookie
}

export interface SignedInContext extends Context {
  viewer: Viewer
}
