import {
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql'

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

/** A valid selection of a field, with made-up arguments. */
export function callOf(field: GraphQLField<unknown, unknown>) {
  const args = required(field.args)
  return `${field.name}${args && `(${args})`}${isLeafType(getNamedType(field.type)) ? '' : ' { __typename }'}`
}
