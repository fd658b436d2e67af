import fs from 'node:fs'
import {
  buildSchema,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql'
import { expect, it } from 'vitest'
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

function sampleOf(input: GraphQLInputType): string {
  const type = getNullableType(input)
  if (isListType(type)) return '[]'
  if (isEnumType(type)) return type.getValues()[0]!.name
  if (isInputObjectType(type)) return `{ ${required(Object.values(type.getFields()))} }`
  return { Int: '1', Float: '1', Boolean: 'true', DateTime: '"2020-01-01T00:00:00Z"' }[type.name] ?? '"x"'
}

function required(inputs: readonly { name: string; type: GraphQLInputType }[]) {
  const needed = inputs.filter((input) => isNonNullType(input.type))
  return needed.map((input) => `${input.name}: ${sampleOf(input.type)}`).join(', ')
}

function callOf(field: GraphQLField<unknown, unknown>) {
  const args = required(field.args)
  return `${field.name}${args && `(${args})`}${isLeafType(getNamedType(field.type)) ? '' : ' { __typename }'}`
}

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
