import { requireViewer } from '../accounts/viewer.ts'
import type { Source, Upload } from '../db/models.ts'
import { findWork } from '../library/works/queries.ts'
import { listDestinations } from '../transfers/destinations.ts'
import { bytesReceived, directOf, SIZE_UNKNOWN } from '../transfers/uploads/area.ts'
import {
  finishUploadPart,
  type SignedPart,
  signUploadPart,
  startDirectUpload,
  takesDirectUploads,
} from '../transfers/uploads/direct.ts'
import { listUploads, removeUpload } from '../transfers/uploads/uploads.ts'
import { builder } from './builder.ts'
import { WorkType } from './works.ts'

const UPLOAD_ID = { required: true, description: "The upload's id." } as const
const RESUME_KEY = 'Up to 100 characters by which a client recognises the file again.'

const DestinationType = builder.objectRef<Source>('Destination').implement({
  description: 'A source that uploads and imports can be stored in.',
  fields: (t) => ({
    id: t.exposeID('id', { description: "The source's id." }),
    name: t.exposeString('name', { description: "The source's name." }),
    freeBytes: t.float({
      nullable: true,
      description: 'The space that is left. Null when it has no known limit, or cannot be asked.',
      resolve: (source, _args, { storages }) =>
        storages
          .of(source)
          .freeBytes()
          .catch(() => null),
    }),
    direct: t.boolean({ description: 'Whether `startDirectUpload` works for it.', resolve: takesDirectUploads }),
  }),
})

const UploadStateType = builder.enumType('UploadState', {
  description: 'Where an upload stands.',
  values: {
    RECEIVING: { description: 'Some of its bytes are yet to be sent.' },
    PROCESSING: { description: 'A job is checking it, storing it and having it scanned.' },
    COMPLETED: { description: 'It is in its source.' },
    REFUSED: { description: 'It was removed, for the reason in `problem`.' },
    FAILED: { description: 'It could not be stored. It is kept until it expires, so an admin can retry its job.' },
  },
})

const UploadType = builder.objectRef<Upload>('Upload').implement({
  description: 'A file that the viewer is sending or has sent.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Unless it is direct, its tus address is `/uploads/ID`.' }),
    filename: t.exposeString('filename', { description: 'As its sender gave it.' }),
    size: t.float({
      nullable: true,
      description: 'In bytes. Null while a tus client defers telling it.',
      resolve: ({ size }) => (size === SIZE_UNKNOWN ? null : size),
    }),
    received: t.float({
      description: 'How many bytes have arrived.',
      resolve: (upload, _args, { folders }) => bytesReceived(folders, upload),
    }),
    direct: t.boolean({
      description: 'Whether its bytes are on their way straight to a store.',
      resolve: (upload) => directOf(upload) !== null,
    }),
    resumeKey: t.exposeString('resumeKey', { nullable: true, description: RESUME_KEY }),
    state: t.expose('state', { type: UploadStateType, description: 'Where it stands.' }),
    problem: t.exposeString('error', { nullable: true, description: 'Why it was refused or has failed.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it is forgotten, unless it is touched.' }),
    work: t.field({
      type: WorkType,
      nullable: true,
      description: 'What it became. Null until it is completed, and for a file that is no work, such as a cover.',
      async resolve({ fileId }, _args, { db, viewer }) {
        const file = fileId === null ? null : await db.read.mediaFile.findUnique({ where: { id: fileId } })
        return file?.workId && viewer?.scopes.includes('READ') ? findWork(db, requireViewer(viewer), file.workId) : null
      },
    }),
  }),
})

const UploadPartType = builder.objectRef<SignedPart>('UploadPart').implement({
  description: 'The next part of a direct upload.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'From 1.' }),
    start: t.exposeFloat('start', { description: 'The offset of its first byte.' }),
    end: t.exposeFloat('end', { description: 'The offset after its last byte.' }),
    url: t.exposeString('url', { description: 'PUT exactly those bytes here, within the hour.' }),
  }),
})

const StartDirectUploadInput = builder.inputType('StartDirectUploadInput', {
  description: 'A file that is to be sent straight to a store.',
  fields: (t) => ({
    sourceId: t.id({ required: true, description: "The destination's id." }),
    filename: t.string({ required: true, description: 'Its name, with the extension of a media file.' }),
    size: t.float({ required: true, description: 'In bytes.' }),
    folder: t.string({ description: 'Where in the source it goes.' }),
    title: t.string({ description: 'A title for its work.' }),
    description: t.string({ description: 'An overview for its work.' }),
    resumeKey: t.string({ description: RESUME_KEY }),
  }),
})

const FinishUploadPartInput = builder.inputType('FinishUploadPartInput', {
  description: 'A part that the store has taken.',
  fields: (t) => ({
    uploadId: t.id(UPLOAD_ID),
    number: t.int({ required: true, description: "The part's number." }),
    etag: t.string({ required: true, description: "The ETag header of the store's answer." }),
  }),
})

builder.queryFields((t) => ({
  destinations: t.withAuth({ signedIn: true }).field({
    type: [DestinationType],
    description: 'Where the viewer may upload to. Empty without the right.',
    resolve: (_root, _args, { db, viewer }) => listDestinations(db, viewer),
  }),
  uploads: t.withAuth({ signedIn: true }).field({
    type: [UploadType],
    description: "The viewer's unfinished uploads, and then the latest 100 of the others, newest first.",
    resolve: (_root, _args, { db, viewer }) => listUploads(db, viewer),
  }),
}))

builder.mutationFields((t) => ({
  startDirectUpload: t.withAuth({ writer: true }).field({
    type: UploadType,
    description: 'Begins an upload whose bytes go straight to an S3 source, one part after another.',
    args: { input: t.arg({ type: StartDirectUploadInput, required: true, description: 'The file.' }) },
    resolve: (_root, { input }, context) => startDirectUpload(context, context.viewer, input),
  }),
  signUploadPart: t.withAuth({ writer: true }).field({
    type: UploadPartType,
    nullable: true,
    description: 'Tells which part of a direct upload is next, and where to send it. Null after the last.',
    args: { uploadId: t.arg.id(UPLOAD_ID) },
    resolve: (_root, { uploadId }, context) => signUploadPart(context, context.viewer, uploadId),
  }),
  finishUploadPart: t.withAuth({ writer: true }).field({
    type: UploadType,
    description: 'Notes a part of a direct upload. After the last, the server checks the file and adds it.',
    args: { input: t.arg({ type: FinishUploadPartInput, required: true, description: 'The part.' }) },
    resolve: (_root, { input }, context) => finishUploadPart(context, context.viewer, input),
  }),
  removeUpload: t.withAuth({ writer: true }).id({
    description: 'Cancels an upload, or forgets a completed one, whose file stays. Returns its id.',
    args: { id: t.arg.id(UPLOAD_ID) },
    resolve: (_root, { id }, context) => removeUpload(context, context.viewer, id).then(() => id),
  }),
}))
