import { needsSetUp, setUp } from '../accounts/set-up.ts'
import { type SignedIn, signIn, signOut } from '../accounts/sign-ins.ts'
import { createUser, listUsers } from '../accounts/users.ts'
import { packageVersion } from '../package-root.ts'
import { builder } from './builder.ts'
import type { Context } from './context.ts'

const RoleType = builder.enumType('Role', {
  description: 'What a user may do.',
  values: {
    ADMIN: { description: 'Sees everything, and manages sources, users and jobs.' },
    MEMBER: { description: 'Browses and plays what is open to them.' },
  },
})

export const UserType = builder.prismaObject('User', {
  description: 'Someone who can sign in.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Never changes.' }),
    email: t.exposeString('email', { description: 'What they sign in with, in lower case.' }),
    role: t.expose('role', { type: RoleType, description: 'What they may do.' }),
  }),
})

const SignInPayload = builder.objectRef<SignedIn>('SignInPayload').implement({
  description: 'A new sign-in.',
  fields: (t) => ({
    token: t.exposeString('token', {
      description: 'For `Authorization: Bearer`, also as `authorization` in graphql-ws connection parameters.',
    }),
    user: t.expose('user', { type: UserType, description: 'Who signed in.' }),
  }),
})

const ServerType = builder.objectRef<object>('Server').implement({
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

const CreateUserInput = builder.inputType('CreateUserInput', {
  description: 'A new user.',
  fields: (t) => ({
    email: t.string({ required: true, description: 'What they will sign in with.' }),
    password: t.string({ required: true, description: 'At least 8 characters.' }),
    role: t.field({ type: RoleType, description: 'MEMBER when left out.' }),
  }),
})

function withCookie({ cookie }: Context, signedIn: SignedIn): SignedIn {
  cookie.set(signedIn.token, signedIn.expiresAt)
  return signedIn
}

builder.queryFields((t) => ({
  server: t.withAuth({ anyone: true }).field({ type: ServerType, description: 'This server.', resolve: () => ({}) }),
  viewer: t.withAuth({ anyone: true }).field({
    type: UserType,
    nullable: true,
    description: 'Null when nobody is signed in.',
    resolve: (_root, _args, { db, viewer }) => viewer && db.read.user.findUnique({ where: { id: viewer.userId } }),
  }),
  users: t.withAuth({ admin: true }).field({
    type: [UserType],
    description: 'Every user, by email.',
    resolve: (_root, _args, { db, viewer }) => listUsers(db, viewer),
  }),
}))

builder.mutationFields((t) => ({
  setUp: t.withAuth({ anyone: true }).field({
    type: SignInPayload,
    description: 'Creates the first admin and signs them in. It works once.',
    args: { input: t.arg({ type: SetUpInput, required: true, description: 'The code and the account.' }) },
    resolve: async (_root, { input }, context) => withCookie(context, await setUp(context.db, input)),
  }),
  signIn: t.withAuth({ anyone: true }).field({
    type: SignInPayload,
    description: 'Signs in with a password. Also sets the cookie that the web app uses.',
    args: { input: t.arg({ type: SignInInput, required: true, description: 'The email and password.' }) },
    resolve: async (_root, { input }, context) => withCookie(context, await signIn(context.db, input)),
  }),
  signOut: t.withAuth({ anyone: true }).boolean({
    description: 'Ends this sign-in, with its stream URLs and subscriptions. False when there was none.',
    async resolve(_root, _args, context): Promise<boolean> {
      context.cookie.clear()
      if (context.viewer !== null) await signOut(context, context.viewer)
      return context.viewer !== null
    },
  }),
  createUser: t.withAuth({ admin: true }).field({
    type: UserType,
    description: 'Adds a user.',
    args: { input: t.arg({ type: CreateUserInput, required: true, description: 'Their account.' }) },
    resolve: (_root, { input }, { db, viewer }) => createUser(db, viewer, input),
  }),
}))
