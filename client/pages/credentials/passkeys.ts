import type {
  PublicKeyCredentialCreationOptionsJSON,
  PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/browser'
import type { Api } from '../../api/api.svelte.ts'
import {
  AddPasskeyDocument,
  CreatePasskeyChallengeDocument,
  PreparePasskeyDocument,
  SignInWithPasskeyDocument,
} from '../../api/generated/graphql.ts'
import type { DeviceOptions } from '../entrance/device-choices.ts'

/** Browsers tie a passkey to a host name, so an IP address will not do even over HTTPS. */
export function passkeysWorkHere(): boolean {
  const isAddress = /^(\[.*\]|[\d.]+)$/.test(location.hostname)
  return isSecureContext && 'PublicKeyCredential' in window && !isAddress
}

export async function addPasskey(api: Api, name: string): Promise<void> {
  const [{ startRegistration }, { preparePasskey }] = await Promise.all([
    import('@simplewebauthn/browser'),
    api.mutate(PreparePasskeyDocument, {}),
  ])
  const optionsJSON = JSON.parse(preparePasskey) as PublicKeyCredentialCreationOptionsJSON
  const credential = JSON.stringify(await startRegistration({ optionsJSON }).catch(explain))
  await api.mutate(AddPasskeyDocument, { input: { name, credential } })
}

export async function signInWithPasskey(api: Api, options: DeviceOptions): Promise<void> {
  const [{ startAuthentication }, { createPasskeyChallenge }] = await Promise.all([
    import('@simplewebauthn/browser'),
    api.mutate(CreatePasskeyChallengeDocument, {}),
  ])
  const optionsJSON = JSON.parse(createPasskeyChallenge) as PublicKeyCredentialRequestOptionsJSON
  const credential = JSON.stringify(await startAuthentication({ optionsJSON }).catch(explain))
  await api.mutate(SignInWithPasskeyDocument, { input: { credential, ...options } })
}

/** A browser's own messages are written for developers. */
function explain(cause: Error): never {
  if (cause.name === 'NotAllowedError') throw new Error('The passkey was cancelled or not unlocked.', { cause })
  if (cause.name === 'InvalidStateError') throw new Error('This device already has a passkey for you.', { cause })
  throw cause
}
