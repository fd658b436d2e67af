import { queryFromInfo } from '@pothos/plugin-prisma'
import { libraryChanges } from '../library/changes.ts'
import { findWork, listWorks } from '../library/works/queries.ts'
import { builder } from './builder.ts'
import { pageArgs } from './connections.ts'
import { WorkKindType, WorkType } from './works.ts'

const WorkSortType = builder.enumType('WorkSort', {
  description: 'The order of a list of works.',
  values: {
    TITLE: { description: 'By title, ignoring articles, with numbers in natural order.' },
    ADDED: { description: 'The most recently added first.' },
    POSITION: { description: 'Natural order within a parent, such as by episode number.' },
  },
})

const WorkFilterInput = builder.inputType('WorkFilter', {
  description: 'Narrows a list of works. Every field given must match.',
  fields: (t) => ({
    kinds: t.field({ type: [WorkKindType], description: 'Only works of these kinds.' }),
    parentId: t.id({ description: 'Only the works directly below this one.' }),
    sourceId: t.id({ description: 'Only works with a file in this source.' }),
    search: t.string({ description: 'Words or parts of words in the title, in any case, with or without accents.' }),
  }),
})

export const WorkConnection = builder.connectionObject(
  { type: WorkType, name: 'WorkConnection', description: 'A page of works.' },
  { name: 'WorkEdge', description: 'A work and its place in a list.' },
)

builder.queryFields((t) => ({
  work: t.withAuth({ signedIn: true }).prismaField({
    type: WorkType,
    nullable: true,
    description: 'Null when the work does not exist or the viewer may not see it.',
    args: { id: t.arg.id({ required: true, description: "The work's id." }) },
    resolve: (selection, _root, { id }, { db, viewer }) => findWork(db, viewer, id, selection),
  }),
  works: t.withAuth({ signedIn: true }).field({
    type: WorkConnection,
    description:
      'Without a filter: every work that the viewer may see, at any depth, unless all its files are missing.',
    args: {
      filter: t.arg({ type: WorkFilterInput, description: 'Which works to list.' }),
      sort: t.arg({ type: WorkSortType, description: 'TITLE when left out.' }),
      ...pageArgs,
    },
    resolve(_root, query, context, info) {
      const selection = queryFromInfo({ context, info, typeName: 'Work', paths: [['nodes'], ['edges', 'node']] })
      return listWorks(context.db, context.viewer, query, selection)
    },
  }),
}))

builder.subscriptionField('libraryChanged', (t) =>
  t.withAuth({ signedIn: true }).field({
    type: 'DateTime',
    description: 'The time, whenever works that the viewer may see have changed, and at most once a second.',
    subscribe: (_root, _args, context) => libraryChanges(context, context.viewer),
    resolve: (moment) => moment,
  }),
)
