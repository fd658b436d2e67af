import type { CodegenConfig } from '@graphql-codegen/cli'

const config: CodegenConfig = {
  schema: 'schema.graphql',
  documents: 'client/**/*.graphql',
  generates: {
    'client/api/generated/': {
      preset: 'client',
      presetConfig: { fragmentMasking: false },
      // As text, a document is a tenth the size of its syntax tree.
      config: { documentMode: 'string', useTypeImports: true, strictScalars: true, scalars: { DateTime: 'string' } },
    },
  },
}

export default config
