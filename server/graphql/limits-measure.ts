// How much a document asks for, worked out before it is validated or run.
import {
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isExecutableDefinitionNode,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql'
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from '../db/paging.ts'

export interface Measures {
  depth: number
  fields: number
  aliases: number
  /** About how many values the reply can hold. */
  cost: number
}

export type Variables = Readonly<Record<string, unknown>>
type Parent = GraphQLNamedType | null | undefined

const NOTHING: Measures = { depth: 0, fields: 0, aliases: 0, cost: 0 }
/** What a list that has no `first`, such as a work's files, is taken to hold. */
const UNPAGED_LIST_SIZE = 5
const INTROSPECTION_COST = 10_000

/** All its operations together, with fragments written out. A `first` that is not known yet counts as 1. */
export function measure(schema: GraphQLSchema, document: DocumentNode, variables: Variables | null): Measures {
  const definitions = document.definitions.filter(isExecutableDefinitionNode)
  const fragments = definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION)
  const operations = definitions.filter((definition) => definition.kind === Kind.OPERATION_DEFINITION)
  const declared = operations.flatMap((operation) => operation.variableDefinitions ?? [])
  const measured = new Map<ExecutableDefinitionNode, Measures>()

  function ofDefinition(definition: ExecutableDefinitionNode | undefined): Measures {
    if (definition === undefined) return NOTHING
    if (!measured.has(definition)) {
      // Set first, so that a fragment that includes itself ends here. Validation reports it.
      measured.set(definition, NOTHING)
      const type =
        definition.kind === Kind.OPERATION_DEFINITION
          ? schema.getRootType(definition.operation)
          : schema.getType(definition.typeCondition.name.value)
      measured.set(definition, ofSet(definition.selectionSet, type))
    }
    return measured.get(definition) ?? NOTHING
  }

  function ofSet(set: SelectionSetNode | undefined, parent: Parent): Measures {
    return together((set?.selections ?? []).map((selection) => ofSelection(selection, parent)))
  }

  function ofSelection(node: SelectionNode, parent: Parent): Measures {
    if (node.kind === Kind.FIELD) return ofField(node, parent)
    if (node.kind === Kind.FRAGMENT_SPREAD) {
      return ofDefinition(fragments.find(({ name }) => name.value === node.name.value))
    }
    return ofSet(node.selectionSet, node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent)
  }

  function ofField(node: FieldNode, parent: Parent): Measures {
    const name = node.name.value
    const field = isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[name] : undefined
    const below = ofSet(node.selectionSet, field && getNamedType(field.type))
    const counts = { fields: below.fields + 1, aliases: below.aliases + (node.alias ? 1 : 0) }
    // The usual introspection query is deeper than the limit, and graphql has a rule of its own for its depth.
    if (name === '__schema') return { ...counts, depth: 1, cost: INTROSPECTION_COST }
    if (name === '__type') return { ...counts, depth: 1, cost: counts.fields }
    const items = field && parent ? itemsOf(node, field, parent) : 1
    return { ...counts, depth: below.depth + 1, cost: 1 + items * below.cost }
  }

  function itemsOf(node: FieldNode, field: GraphQLField<unknown, unknown>, parent: GraphQLNamedType): number {
    if (field.args.some(({ name }) => name === 'first')) {
      const first = firstOf(node)
      return typeof first === 'number' ? Math.min(Math.max(first, 1), LARGEST_PAGE_SIZE) : DEFAULT_PAGE_SIZE
    }
    // A connection's own field has counted its nodes.
    return isListType(getNullableType(field.type)) && !parent.name.endsWith('Connection') ? UNPAGED_LIST_SIZE : 1
  }

  function firstOf(node: FieldNode): unknown {
    const value = node.arguments?.find(({ name }) => name.value === 'first')?.value
    if (value?.kind !== Kind.VARIABLE) return value && valueFromASTUntyped(value)
    if (variables === null) return 1
    const name = value.name.value
    if (name in variables) return variables[name]
    const defaults = declared.filter(({ variable }) => variable.name.value === name)
    const sizes = defaults.map(({ defaultValue }) => defaultValue && valueFromASTUntyped(defaultValue))
    return Math.max(...sizes.map((size) => (typeof size === 'number' ? size : DEFAULT_PAGE_SIZE)))
  }

  const used = operations.map(ofDefinition)
  // Validation has to read unused fragments too.
  const unused = fragments.filter((fragment) => !measured.has(fragment)).map(ofDefinition)
  return together([...used, ...unused])
}

function together(all: Measures[]): Measures {
  return all.reduce(
    (sum, { depth, fields, aliases, cost }) => ({
      depth: Math.max(sum.depth, depth),
      fields: sum.fields + fields,
      aliases: sum.aliases + aliases,
      cost: sum.cost + cost,
    }),
    NOTHING,
  )
}
