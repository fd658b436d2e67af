import { getIntrospectionQuery } from 'graphql'
import { expect, it } from 'vitest'
import { startServer } from '../support/server.ts'

it('refuses documents that are too deep or too long, and says why', async () => {
  const server = await startServer()
  const nested = (levels: number) => `${'parent { '.repeat(levels)}id${' }'.repeat(levels)}`
  const inFragment = (levels: number) => `{ work(id: "w") { ...Up } } fragment Up on Work { ${nested(levels)} }`

  expect(await server.gql(inFragment(10))).toBeNull()
  await expect(server.gql(inFragment(11))).rejects.toThrow('12 fields deep at most')
  await expect(server.gql(`{ ${'__typename '.repeat(6000)} }`)).rejects.toThrow('5000 tokens')
  await expect(server.gql('{ work(id: "w") { ...A } } fragment A on Work { ...A }')).rejects.toThrow('within itself')
  expect(await server.gql(getIntrospectionQuery())).toHaveProperty('types')
})
