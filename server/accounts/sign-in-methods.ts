import type { OidcConfig } from '../oidc-config.ts'
import { Challenges } from './challenges.ts'
import { OidcProvider } from './oidc/provider.ts'
import { PASSKEY_PATIENCE_MS, type PasskeyPurpose } from './passkeys/ceremony.ts'

const KEY_CHALLENGE_MS = 60_000

/** What the ways of signing in remember between their two steps. */
export interface SignInMethods {
  passkeyChallenges: Challenges<PasskeyPurpose>
  keyChallenges: Challenges<true>
  /** Null unless one is configured. */
  oidc: OidcProvider | null
}

export function createSignInMethods(oidc: OidcConfig | null): SignInMethods {
  return {
    passkeyChallenges: new Challenges(PASSKEY_PATIENCE_MS),
    keyChallenges: new Challenges(KEY_CHALLENGE_MS),
    oidc: oidc && new OidcProvider(oidc),
  }
}
