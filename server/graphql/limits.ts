import { type DocumentNode, type ExecutionArgs, GraphQLError, type GraphQLSchema, parse, type Source } from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { measure, type Measures, type Variables } from './limits-measure.ts'

export const MOST_CHARACTERS = 100_000
export const MOST_TOKENS = 5000
/** Works, files and children refer to each other, so the size of a reply can multiply with every level. */
export const LIMITS: Measures = { depth: 12, fields: 1000, aliases: 100, cost: 200_000 }

/** Refuses documents that ask for far more than any client needs, before anything is run. */
export function limitDocuments(): Plugin {
  return {
    onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
    // Ahead of graphql's own rules, one of which compares every field with every other.
    onValidate({ params, setResult }): void {
      const errors = excesses(params.schema as GraphQLSchema, params.documentAST as DocumentNode, null)
      if (errors.length > 0) setResult(errors)
    },
    onExecute: limitCost,
    onSubscribe: limitCost,
  }
}

function parseWithinLimits(source: string | Source): DocumentNode {
  if ((typeof source === 'string' ? source : source.body).length > MOST_CHARACTERS) {
    throw refusal(`A document may have ${MOST_CHARACTERS} characters at most. Pass long values as variables.`)
  }
  try {
    return parse(source, { maxTokens: MOST_TOKENS })
  } catch (error) {
    throw error instanceof RangeError ? refusal('The document is nested too deeply to be read.') : error
  }
}

/** The cost is known only once the variables are. */
function limitCost(operation: {
  args: ExecutionArgs
  setResultAndStopExecution(result: { errors: GraphQLError[] }): void
}): void {
  const { schema, document, variableValues } = operation.args
  const errors = excesses(schema, document, variableValues ?? {})
  if (errors.length > 0) operation.setResultAndStopExecution({ errors })
}

function excesses(schema: GraphQLSchema, document: DocumentNode, variables: Variables | null): GraphQLError[] {
  const { depth, fields, aliases, cost } = measure(schema, document, variables)
  if (depth > LIMITS.depth) return [refusal(`An operation may be ${LIMITS.depth} fields deep at most.`)]
  if (aliases > LIMITS.aliases) return [refusal(`A document may have ${LIMITS.aliases} aliases at most.`)]
  if (fields > LIMITS.fields) {
    return [refusal(`A document may have ${LIMITS.fields} fields at most, counting a fragment each time it is used.`)]
  }
  if (cost <= LIMITS.cost) return []
  return [refusal(`This costs ${cost}, and the limit is ${LIMITS.cost}. Lower \`first\`, or nest fewer lists.`)]
}

function refusal(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED', http: { spec: true, status: 400 } } })
}
