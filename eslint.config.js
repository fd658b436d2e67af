import js from '@eslint/js'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import svelte from 'eslint-plugin-svelte'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const ENTRANCES = ['cli', 'graphql', 'http']
const FEATURES = ['library', 'playback', 'accounts', 'dashboard', 'transfers', 'federation']
const FOUNDATIONS = ['sources', 'media', 'jobs', 'db', 'tmdb']

const SVELTE_FILES = ['**/*.svelte', '**/*.svelte.ts']
const SOURCE_FILES = ['server/**/*.ts', 'scripts/**/*.{js,ts}', 'client/**/*.ts']

function inServer(names) {
  return names.map((name) => `server/${name}`)
}

const LAYERS = [
  {
    target: inServer(FOUNDATIONS),
    from: inServer([...FEATURES, ...ENTRANCES]),
    message: 'A foundation imports neither features nor entrances.',
  },
  { target: inServer(FEATURES), from: inServer(ENTRANCES), message: 'A feature does not import an entrance.' },
  {
    target: 'server/!(app).ts',
    from: inServer([...FEATURES, ...ENTRANCES, 'app.ts']),
    message: 'Every layer imports this file, so it may import only foundations.',
  },
  {
    target: inServer([...FOUNDATIONS, ...FEATURES, 'graphql', 'http']),
    from: inServer(['app.ts', 'cli']),
    message: 'Only the command line starts the app.',
  },
  { target: 'client', from: 'server', message: 'The app knows the server only through the API.' },
  { target: 'server', from: ['client', 'scripts', 'test'], message: 'This is not part of the installed server.' },
]

export default defineConfig(
  globalIgnores(['dist', 'data', '**/generated']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-nested-ternary': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['client/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  // svelte-check covers the types in components, at a fraction of the cost of type-aware rules.
  { files: SVELTE_FILES, languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: SOURCE_FILES,
    ignores: SVELTE_FILES,
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ['{server,scripts,client}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', 300],
    },
  },
  {
    files: SOURCE_FILES,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/ignore': ['node_modules', '/generated/'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: LAYERS }],
    },
  },
  {
    files: ['server/**'],
    ignores: ['server/config.ts'],
    rules: {
      'no-restricted-properties': ['error', { object: 'process', property: 'env', message: 'Read it in config.ts.' }],
      'no-restricted-imports': ['error', { name: 'node:process', importNames: ['env'] }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off', 'no-empty-pattern': 'off' } },
)
