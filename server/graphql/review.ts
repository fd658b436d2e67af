import { requireViewer } from '../accounts/viewer.ts'
import { dismissDuplicates } from '../library/review/distinct.ts'
import { type DuplicateGroup, filesOfGroup, listDuplicates, worksOfGroup } from '../library/review/duplicates.ts'
import { mergeWorks } from '../library/review/merge-works.ts'
import { splitWork } from '../library/review/split-work.ts'
import { builder } from './builder.ts'
import { pageArgs } from './connections.ts'
import { MediaFileType } from './files.ts'
import { WorkType } from './works.ts'

const DuplicateReasonType = builder.enumType('DuplicateReason', {
  description: 'Why works are proposed as duplicates.',
  values: {
    SAME_FILE: { description: 'They have files with one fingerprint. Copies within a single work are listed too.' },
    SIMILAR: { description: 'Their titles, years and durations are alike, or they share an id at a provider.' },
  },
})

const DuplicateGroupType = builder.objectRef<DuplicateGroup>('DuplicateGroup').implement({
  description: 'Works that are probably one.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The same for as long as the group is.' }),
    reason: t.expose('reason', { type: DuplicateReasonType, description: 'Why they are proposed.' }),
    works: t.field({
      type: [WorkType],
      description: 'The oldest first, and 30 at most.',
      resolve: (group, _args, { db }) => worksOfGroup(db, group),
    }),
    files: t.field({
      type: [MediaFileType],
      description: 'For SAME_FILE, the identical files.',
      resolve: (group, _args, { db, viewer }) => filesOfGroup(db, requireViewer(viewer), group),
    }),
  }),
})

const DuplicateGroupConnection = builder.connectionObject(
  { type: DuplicateGroupType, name: 'DuplicateGroupConnection', description: 'A page of proposed duplicates.' },
  { name: 'DuplicateGroupEdge', description: 'A group and its place in a list.' },
)

const MergeWorksInput = builder.inputType('MergeWorksInput', {
  description: 'Works to make one.',
  fields: (t) => ({
    intoId: t.id({ required: true, description: 'The work that stays, with its id and details.' }),
    workIds: t.idList({ required: true, description: 'The works that join it, 200 at most.' }),
  }),
})

const SplitWorkInput = builder.inputType('SplitWorkInput', {
  description: 'What to take out of a work.',
  fields: (t) => ({
    id: t.id({ required: true, description: 'The work to split.' }),
    fileIds: t.idList({ description: 'Files of it, or of its episodes. Converted copies follow their originals.' }),
    workIds: t.idList({ description: 'Whole seasons or episodes of a series.' }),
  }),
})

builder.queryField('duplicates', (t) =>
  t.withAuth({ admin: true }).field({
    type: DuplicateGroupConnection,
    description: 'Proposed duplicates, the exact ones first.',
    args: pageArgs,
    resolve: (_root, request, { db, viewer }) => listDuplicates(db, viewer, request),
  }),
)

builder.mutationFields((t) => ({
  mergeWorks: t.withAuth({ admin: true }).field({
    type: WorkType,
    description: "Makes works one, with all their files and everyone's progress. Rescans leave it so.",
    args: { input: t.arg({ type: MergeWorksInput, required: true, description: 'The works.' }) },
    resolve: (_root, { input }, context) => mergeWorks(context, context.viewer, input),
  }),
  splitWork: t.withAuth({ admin: true }).field({
    type: WorkType,
    description: "Moves files to a new work and returns it. Both have everyone's progress. Rescans leave it so.",
    args: { input: t.arg({ type: SplitWorkInput, required: true, description: 'The work and what leaves it.' }) },
    resolve: (_root, { input }, context) => splitWork(context, context.viewer, input),
  }),
  dismissDuplicates: t.withAuth({ admin: true }).boolean({
    description: 'Records that works are not the same, so that they are not proposed again. Always true.',
    args: { workIds: t.arg.idList({ required: true, description: 'Between 2 and 30 works.' }) },
    resolve: (_root, { workIds }, { db, viewer }) => dismissDuplicates(db, viewer, workIds).then(() => true),
  }),
}))
