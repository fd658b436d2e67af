import { updateWork } from '../library/works/edit.ts'
import { builder } from './builder.ts'
import { WorkType } from './works.ts'

const UpdateWorkInput = builder.inputType('UpdateWorkInput', {
  description: 'Changes to a work. A field that is left out stays as it is.',
  fields: (t) => ({
    id: t.id({ required: true, description: "The work's id." }),
    title: t.string({ description: 'Its name.' }),
    year: t.int({ description: 'When it came out. Null clears it.' }),
  }),
})

builder.mutationField('updateWork', (t) =>
  t.withAuth({ admin: true }).field({
    type: WorkType,
    description: 'Edits a work. An edited field is locked, so that no scan changes it back.',
    args: { input: t.arg({ type: UpdateWorkInput, required: true, description: 'What to change.' }) },
    resolve: (_root, { input }, context) => updateWork(context, context.viewer, input),
  }),
)
