import {
  type ASTVisitor,
  GraphQLError,
  Kind,
  parse,
  type SelectionSetNode,
  type Source,
  type ValidationContext,
} from 'graphql'
import type { Plugin } from 'graphql-yoga'

const MOST_TOKENS = 5000
/** Works, files and children refer to each other, so the size of a reply can multiply with every level. */
const DEEPEST = 12

/** Refuses documents that are far longer or deeper than any client needs, before anything is run. */
export function limitDocuments(): Plugin {
  return {
    onParse: ({ setParseFn }) => setParseFn((source: string | Source) => parse(source, { maxTokens: MOST_TOKENS })),
    onValidate: ({ addValidationRule }) => addValidationRule(depthRule),
  }
}

function depthRule(context: ValidationContext): ASTVisitor {
  const fragmentDepths = new Map<string, number>()

  function depthOfFragment(name: string): number {
    if (!fragmentDepths.has(name)) {
      // Set first, so that a fragment that includes itself ends here. Another rule reports it.
      fragmentDepths.set(name, 0)
      fragmentDepths.set(name, depthOf(context.getFragment(name)?.selectionSet))
    }
    return fragmentDepths.get(name) ?? 0
  }

  function depthOf(set: SelectionSetNode | undefined): number {
    const depths = (set?.selections ?? []).map((selection) => {
      if (selection.kind === Kind.FRAGMENT_SPREAD) return depthOfFragment(selection.name.value)
      if (selection.kind === Kind.INLINE_FRAGMENT) return depthOf(selection.selectionSet)
      // The usual introspection query is deeper than this limit, and graphql has a rule of its own for it.
      return selection.name.value.startsWith('__') ? 1 : 1 + depthOf(selection.selectionSet)
    })
    return Math.max(0, ...depths)
  }

  return {
    OperationDefinition(operation): void {
      if (depthOf(operation.selectionSet) <= DEEPEST) return
      context.reportError(new GraphQLError(`An operation may be ${DEEPEST} fields deep at most.`, { nodes: operation }))
    },
  }
}
