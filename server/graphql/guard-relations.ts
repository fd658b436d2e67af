import { defaultFieldResolver, getNamedType, type GraphQLSchema, isObjectType } from 'graphql'
import type { Context } from './context.ts'
import { refusalFor, rulesMetBy } from './rules.ts'

const ROOTS = ['Query', 'Mutation', 'Subscription']

/**
 * A mutation's result leads to works, and one work to all the others. A token that may only write or stream must not
 * read the library that way. Changes the schema's resolvers in place.
 */
export function guardRelations(schema: GraphQLSchema): GraphQLSchema {
  const relations = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !ROOTS.includes(name))
    .flatMap((type) => Object.values(type.getFields()))
    .filter((field) => getNamedType(field.type).name === 'Work')

  for (const field of relations) {
    const resolve = field.resolve ?? defaultFieldResolver
    field.resolve = (parent, args, context: Context, info): unknown => {
      const { signedIn, admin } = rulesMetBy(context.viewer)
      if (!signedIn && !admin) throw refusalFor(context.viewer)
      return resolve(parent, args, context, info)
    }
  }
  return schema
}
