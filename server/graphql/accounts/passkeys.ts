import type { Ceremony } from '../../accounts/passkeys/ceremony.ts'
import {
  addPasskey,
  creationOptions,
  listPasskeys,
  removePasskey,
  renamePasskey,
} from '../../accounts/passkeys/manage.ts'
import { requestOptions, signInWithPasskey } from '../../accounts/passkeys/sign-in.ts'
import { builder } from '../builder.ts'
import type { Context } from '../context.ts'
import { SignInPayload, withCookie } from './signing-in.ts'

const PasskeyType = builder.prismaObject('Passkey', {
  description: 'A WebAuthn credential with which a user signs in.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For renaming or removing it.' }),
    name: t.exposeString('name', { description: 'What its user calls it.' }),
    origin: t.exposeString('origin', { description: 'Where it was made, which is the only place that it works.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was added.' }),
    lastUsedAt: t.expose('lastUsedAt', { type: 'DateTime', nullable: true, description: 'When it last signed in.' }),
  }),
})

const AddPasskeyInput = builder.inputType('AddPasskeyInput', {
  description: 'A passkey that a browser has just made.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'At most 100 characters.' }),
    credential: t.string({ required: true, description: 'The JSON of what `navigator.credentials.create` gave.' }),
  }),
})

const RenamePasskeyInput = builder.inputType('RenamePasskeyInput', {
  description: 'A new name for a passkey.',
  fields: (t) => ({
    id: t.id({ required: true, description: "The passkey's id." }),
    name: t.string({ required: true, description: 'At most 100 characters.' }),
  }),
})

const SignInWithPasskeyInput = builder.inputType('SignInWithPasskeyInput', {
  description: "A passkey's answer to a challenge.",
  fields: (t) => ({
    credential: t.string({ required: true, description: 'The JSON of what `navigator.credentials.get` gave.' }),
    deviceName: t.string({ description: 'What the list of sign-ins calls this one. Left out, it is guessed.' }),
    days: t.int({ description: 'How long it lasts: 365 by default and at most.' }),
    bindToAddress: t.boolean({ description: 'Whether it works only from the IP address that it was made from.' }),
  }),
})

function ceremonyOf({ db, signInMethods, origin }: Context): Ceremony {
  return { db, challenges: signInMethods.passkeyChallenges, origin }
}

builder.queryField('passkeys', (t) =>
  t.withAuth({ device: true }).field({
    type: [PasskeyType],
    description: "The viewer's, the oldest first.",
    resolve: (_root, _args, { db, viewer }) => listPasskeys(db, viewer),
  }),
)

builder.mutationFields((t) => ({
  preparePasskey: t.withAuth({ device: true }).string({
    description: 'The JSON of the options for `navigator.credentials.create`. They work once, within five minutes.',
    resolve: (_root, _args, context) => creationOptions(ceremonyOf(context), context.viewer),
  }),
  addPasskey: t.withAuth({ device: true }).field({
    type: PasskeyType,
    description: 'Stores a passkey that was made with the options from `preparePasskey`.',
    args: { input: t.arg({ type: AddPasskeyInput, required: true, description: 'Its name and credential.' }) },
    resolve: (_root, { input }, context) => addPasskey(ceremonyOf(context), context.viewer, input),
  }),
  renamePasskey: t.withAuth({ device: true }).field({
    type: PasskeyType,
    description: "Renames one of the viewer's passkeys.",
    args: { input: t.arg({ type: RenamePasskeyInput, required: true, description: 'Which, and its name.' }) },
    resolve: (_root, { input }, { db, viewer }) => renamePasskey(db, viewer, input),
  }),
  removePasskey: t.withAuth({ device: true }).id({
    description: "Removes one of the viewer's passkeys, and returns its id. Sign-ins made with it go on.",
    args: { id: t.arg.id({ required: true, description: "The passkey's id." }) },
    resolve: (_root, { id }, { db, viewer }) => removePasskey(db, viewer, id).then(() => id),
  }),
  createPasskeyChallenge: t.withAuth({ anyone: true }).string({
    description: 'The JSON of the options for `navigator.credentials.get`. They work once, within five minutes.',
    resolve: (_root, _args, context) => requestOptions(ceremonyOf(context)),
  }),
  signInWithPasskey: t.withAuth({ anyone: true }).field({
    type: SignInPayload,
    description: 'Signs in with the answer to `createPasskeyChallenge`. Also sets the cookie that the web app uses.',
    args: { input: t.arg({ type: SignInWithPasskeyInput, required: true, description: 'The answer.' }) },
    resolve: async (_root, { input }, context) =>
      withCookie(context, await signInWithPasskey(ceremonyOf(context), context.client, input)),
  }),
}))
