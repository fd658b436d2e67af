import { requireViewer } from '../accounts/viewer.ts'
import { myList, setInMyList, setReaction } from '../library/home/opinions.ts'
import { selectionOfPage, WorkConnection } from './browsing.ts'
import { builder } from './builder.ts'
import { pageArgs } from './connections.ts'
import type { Context } from './context.ts'
import { WorkType } from './works.ts'

const ReactionType = builder.enumType('Reaction', {
  description: 'What a user thinks of a work.',
  values: {
    LIKE: { description: 'Recommend more like it.' },
    DISLIKE: { description: 'Never recommend it, and less that is like it.' },
  },
})

function ownOpinion(_args: object, { viewer }: Context): { opinions: { where: { userId: string } } } {
  return { opinions: { where: { userId: requireViewer(viewer).userId } } }
}

builder.prismaObjectFields('Work', (t) => ({
  reaction: t.field({
    type: ReactionType,
    nullable: true,
    description: "The viewer's like or dislike.",
    select: ownOpinion,
    resolve: (work) => work.opinions[0]?.reaction,
  }),
  inMyList: t.boolean({
    description: "Whether it is on the viewer's list.",
    select: ownOpinion,
    resolve: (work) => Boolean(work.opinions[0]?.listedAt),
  }),
}))

const SetReactionInput = builder.inputType('SetReactionInput', {
  description: 'A like or a dislike.',
  fields: (t) => ({
    workId: t.id({ required: true, description: "The work's id." }),
    reaction: t.field({ type: ReactionType, description: 'Null takes it back.' }),
  }),
})

const SetInMyListInput = builder.inputType('SetInMyListInput', {
  description: "A change to the viewer's list.",
  fields: (t) => ({
    workId: t.id({ required: true, description: "The work's id." }),
    inMyList: t.boolean({ required: true, description: 'Whether it is to be on it.' }),
  }),
})

builder.queryField('myList', (t) =>
  t.withAuth({ signedIn: true }).field({
    type: WorkConnection,
    description: 'The works that the viewer has saved for later, the latest first.',
    args: pageArgs,
    resolve: (_root, request, context, info) =>
      myList(context.db, context.viewer, request, selectionOfPage(context, info)),
  }),
)

builder.mutationFields((t) => ({
  setReaction: t.withAuth({ writer: true }).field({
    type: WorkType,
    description: 'Likes or dislikes a work, which changes recommendations at once.',
    args: { input: t.arg({ type: SetReactionInput, required: true, description: 'The work and the reaction.' }) },
    resolve: (_root, { input }, { db, viewer }) => setReaction(db, viewer, input.workId, input.reaction ?? null),
  }),
  setInMyList: t.withAuth({ writer: true }).field({
    type: WorkType,
    description: "Puts a work on the viewer's list, or takes it off.",
    args: { input: t.arg({ type: SetInMyListInput, required: true, description: 'The work.' }) },
    resolve: (_root, { input }, { db, viewer }) => setInMyList(db, viewer, input.workId, input.inMyList),
  }),
}))
