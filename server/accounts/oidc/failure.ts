/** The sign-in page has words for each. Only the reason travels in the address, so no link can put text there. */
export type FailureReason =
  | 'not-configured'
  | 'unavailable'
  | 'expired'
  | 'denied'
  | 'failed'
  | 'no-email'
  | 'unverified'
  | 'no-account'
  | 'email-taken'
  | 'disabled'

export class OidcFailure extends Error {
  readonly reason: FailureReason

  /** `detail` is for the log. */
  constructor(reason: FailureReason, detail: string = reason) {
    super(detail)
    this.name = 'OidcFailure'
    this.reason = reason
  }
}
