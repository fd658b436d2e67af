import type { SignInInput } from '../../api/generated/graphql.ts'

export const LIFETIMES = { '1d': '1 day', '7d': '1 week', '30d': '30 days', '': '1 year' }

export interface DeviceChoices {
  name: string
  lifetime: keyof typeof LIFETIMES
  bindToAddress: boolean
}

export type DeviceOptions = Pick<SignInInput, 'deviceName' | 'days' | 'bindToAddress'>

/** Whatever was not chosen is left to the server. */
export function optionsOf({ name, lifetime, bindToAddress }: DeviceChoices): DeviceOptions {
  return { deviceName: name.trim() || null, days: parseInt(lifetime) || null, bindToAddress }
}
