import type { SignInMethods } from '../accounts/sign-in-methods.ts'
import type { Dashboard } from '../dashboard/dashboard.ts'
import type { Foundations } from '../foundations.ts'
import type { JobPool } from '../jobs/pool.ts'
import type { BundleCache } from '../playback/downloads/cache.ts'
import type { Streamer } from '../playback/streamer.ts'

/** Everything that a route or a resolver can reach. */
export interface Services extends Foundations {
  signInMethods: SignInMethods
  dashboard: Dashboard
  jobs: JobPool
  streamer: Streamer
  bundles: BundleCache
}
