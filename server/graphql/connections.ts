import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from '../db/paging.ts'
import { builder } from './builder.ts'

// Lists page forwards only, so they take these two arguments and not Relay's four.
export const pageArgs = builder.args((t) => ({
  first: t.int({
    description: `How many items to return: ${DEFAULT_PAGE_SIZE} by default, ${LARGEST_PAGE_SIZE} at most.`,
  }),
  after: t.string({ description: 'The `endCursor` of the page before.' }),
}))

builder.globalConnectionField('totalCount', (t) =>
  t.int({ description: 'How many items the whole list has.', resolve: (page) => page.totalCount() }),
)
