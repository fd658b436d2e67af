import { needsSetUp, setUp } from '../../accounts/set-up.ts'
import { type SignedIn, signIn, signOut } from '../../accounts/sign-ins.ts'
import { packageVersion } from '../../package-root.ts'
import { builder } from '../builder.ts'
import type { Context } from '../context.ts'
import { UserType } from './users.ts'

export const SignInPayload = builder.objectRef<SignedIn>('SignInPayload').implement({
  description: 'A new sign-in.',
  fields: (t) => ({
    token: t.exposeString('token', {
      description: 'For `Authorization: Bearer`, also as `authorization` in graphql-ws connection parameters.',
    }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When the token stops working.' }),
    user: t.expose('user', { type: UserType, description: 'Who signed in.' }),
  }),
})

export const ServerType = builder.objectRef<object>('Server').implement({
  description: 'What anyone may know of this server.',
  fields: (t) => ({
    version: t.string({ description: "Velour's version.", resolve: packageVersion }),
    needsSetUp: t.boolean({
      description: 'True until the first admin exists.',
      resolve: (_server, _args, { db }) => needsSetUp(db),
    }),
  }),
})

const SignInInput = builder.inputType('SignInInput', {
  description: "A user's credentials.",
  fields: (t) => ({
    email: t.string({ required: true, description: 'In any letter case.' }),
    password: t.string({ required: true, description: 'Their password.' }),
    deviceName: t.string({ description: 'What the list of sign-ins calls this one. Left out, it is guessed.' }),
    days: t.int({ description: 'How long it lasts: 365 by default and at most.' }),
    bindToAddress: t.boolean({ description: 'Whether it works only from the IP address that it was made from.' }),
  }),
})

const SetUpInput = builder.inputType('SetUpInput', {
  description: 'The first admin.',
  fields: (t) => ({
    code: t.string({ required: true, description: 'What follows the `#` in the link that the terminal shows.' }),
    email: t.string({ required: true, description: 'What they will sign in with.' }),
    password: t.string({ required: true, description: 'At least 8 characters.' }),
  }),
})

export function withCookie({ cookie }: Context, signedIn: SignedIn): SignedIn {
  cookie.set(signedIn.token, signedIn.expiresAt)
  return signedIn
}

builder.queryField('server', (t) =>
  t.withAuth({ anyone: true }).field({ type: ServerType, description: 'This server.', resolve: () => ({}) }),
)

builder.mutationFields((t) => ({
  setUp: t.withAuth({ anyone: true }).field({
    type: SignInPayload,
    description: 'Creates the first admin and signs them in. It works once.',
    args: { input: t.arg({ type: SetUpInput, required: true, description: 'The code and the account.' }) },
    resolve: async (_root, { input }, context) => withCookie(context, await setUp(context.db, context.client, input)),
  }),
  signIn: t.withAuth({ anyone: true }).field({
    type: SignInPayload,
    description: 'Signs in with a password. Also sets the cookie that the web app uses.',
    args: { input: t.arg({ type: SignInInput, required: true, description: 'The email and password.' }) },
    resolve: async (_root, { input }, context) => withCookie(context, await signIn(context.db, context.client, input)),
  }),
  signOut: t.withAuth({ anyone: true }).boolean({
    description: 'Ends this sign-in, with its stream URLs and subscriptions. False when there was none.',
    async resolve(_root, _args, context): Promise<boolean> {
      context.cookie.clear()
      if (context.viewer !== null) await signOut(context, context.viewer)
      return context.viewer !== null
    },
  }),
}))
