import fs from 'node:fs'
import { buildSchema, isEnumType, isInputObjectType, isObjectType } from 'graphql'
import { expect, it } from 'vitest'
import { callOf } from '../support/operations.ts'
import { startServer } from '../support/server.ts'

const schema = buildSchema(fs.readFileSync('schema.graphql', 'utf8'))
const OPEN_TO_STRANGERS = [
  'acceptInvitation',
  'createKeyChallenge',
  'createPasskeyChallenge',
  'openGuestPass',
  'server',
  'setUp',
  'signIn',
  'signInWithKey',
  'signInWithPasskey',
  'signOut',
  'viewer',
]

it('describes every type, field, argument and value', () => {
  const bare: string[] = []
  const check = (name: string, { description }: { description?: string | null }) => description || bare.push(name)
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith('__')) continue
    check(type.name, type)
    if (isEnumType(type)) type.getValues().forEach((value) => check(`${type.name}.${value.name}`, value))
    if (!isObjectType(type) && !isInputObjectType(type)) continue
    for (const field of Object.values(type.getFields())) {
      check(`${type.name}.${field.name}`, field)
      for (const argument of field.args ?? []) check(`${type.name}.${field.name}(${argument.name})`, argument)
    }
  }
  expect(bare).toEqual([])
})

it('opens nothing but sign-in and set-up to a stranger', async () => {
  const { stranger } = await startServer()
  const socket = stranger.socket()
  const open: string[] = []
  for (const root of [schema.getQueryType()!, schema.getMutationType()!, schema.getSubscriptionType()!]) {
    for (const field of Object.values(root.getFields())) {
      const { value } = await socket.iterate({ query: `${root.name.toLowerCase()} { ${callOf(field)} }` }).next()
      if (value.errors?.[0].extensions.code !== 'UNAUTHENTICATED') open.push(field.name)
    }
  }
  await socket.dispose()
  expect(open.sort()).toEqual(OPEN_TO_STRANGERS)
})
