import { queryFromInfo } from '@pothos/plugin-prisma'
import { libraryChanges } from '../library/changes.ts'
import { listMediaFolders, type MediaFolder } from '../library/sources/browse.ts'
import { listWorks } from '../library/works/list.ts'
import { findWork, type Genre, listGenres } from '../library/works/queries.ts'
import { builder } from './builder.ts'
import { pageArgs } from './connections.ts'
import { WorkFilterInput, WorkSortType } from './work-filter.ts'
import { WorkType } from './works.ts'

const GenreType = builder.objectRef<Genre>('Genre').implement({
  description: 'A genre that some works have.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What to pass in `WorkFilter.genres`.' }),
    workCount: t.exposeInt('workCount', { description: "How many of the viewer's films, series and videos have it." }),
  }),
})

const MediaFolderType = builder.objectRef<MediaFolder>('MediaFolder').implement({
  description: 'A folder of a source that holds media.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its own name.' }),
    path: t.exposeString('path', {
      description: 'Relative to the source. Pass it as `parent` or `WorkFilter.folder`.',
    }),
    fileCount: t.exposeInt('fileCount', { description: 'How many media files it holds, at any depth.' }),
  }),
})

export const WorkConnection = builder.connectionObject(
  { type: WorkType, name: 'WorkConnection', description: 'A page of works.' },
  { name: 'WorkEdge', description: 'A work and its place in a list.' },
)

builder.queryFields((t) => ({
  genres: t.withAuth({ signedIn: true }).field({
    type: [GenreType],
    description: 'The genres of the works that the viewer may see, by name.',
    resolve: (_root, _args, { db, viewer }) => listGenres(db, viewer),
  }),
  mediaFolders: t.withAuth({ admin: true }).field({
    type: [MediaFolderType],
    description: 'The folders inside a folder of a source, in natural order. `WorkFilter.folder` lists its works.',
    args: {
      sourceId: t.arg.id({ required: true, description: "The source's id." }),
      parent: t.arg.string({ description: "A folder's `path`. The source's root when left out." }),
    },
    resolve: (_root, { sourceId, parent }, { db, viewer }) => listMediaFolders(db, viewer, sourceId, parent ?? ''),
  }),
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
      sort: t.arg({ type: WorkSortType, description: 'When left out, RELEVANCE for a search and otherwise TITLE.' }),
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
