import { addToPlaylist, moveItem, removeItem } from '../library/playlists/items.ts'
import { createPlaylist, removePlaylist, updatePlaylist } from '../library/playlists/playlists.ts'
import { builder } from './builder.ts'
import { PlaylistKindType, PlaylistType } from './playlists.ts'

const CreatePlaylistInput = builder.inputType('CreatePlaylistInput', {
  description: 'A new playlist or collection.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'At most 200 characters.' }),
    kind: t.field({ type: PlaylistKindType, description: 'PLAYLIST when left out.' }),
    shared: t.boolean({ description: 'Whether every user sees it. False when left out.' }),
  }),
})

const UpdatePlaylistInput = builder.inputType('UpdatePlaylistInput', {
  description: 'Changes to a playlist. A field that is left out stays as it is.',
  fields: (t) => ({
    id: t.id({ required: true, description: "The playlist's id." }),
    name: t.string({ description: 'At most 200 characters.' }),
    shared: t.boolean({ description: 'Whether every user sees it.' }),
  }),
})

const AddToPlaylistInput = builder.inputType('AddToPlaylistInput', {
  description: 'Works to put at the end of a playlist, which holds 5,000 at most.',
  fields: (t) => ({
    playlistId: t.id({ required: true, description: "The playlist's id." }),
    workIds: t.idList({ required: true, description: 'Up to 200 works, in order.' }),
  }),
})

const MovePlaylistItemInput = builder.inputType('MovePlaylistItemInput', {
  description: 'An item and its new place.',
  fields: (t) => ({
    itemId: t.id({ required: true, description: 'The item to move.' }),
    afterItemId: t.id({ description: 'The item that it will follow. Left out, it goes first.' }),
  }),
})

builder.mutationFields((t) => ({
  createPlaylist: t.withAuth({ writer: true }).field({
    type: PlaylistType,
    description: 'Makes an empty playlist or collection that the viewer owns.',
    args: { input: t.arg({ type: CreatePlaylistInput, required: true, description: 'Its name and kind.' }) },
    resolve: (_root, { input }, { db, viewer }) => createPlaylist(db, viewer, input),
  }),
  updatePlaylist: t.withAuth({ writer: true }).field({
    type: PlaylistType,
    description: "Renames or shares one of the viewer's playlists.",
    args: { input: t.arg({ type: UpdatePlaylistInput, required: true, description: 'What to change.' }) },
    resolve: (_root, { input }, { db, viewer }) => updatePlaylist(db, viewer, input),
  }),
  removePlaylist: t.withAuth({ writer: true }).id({
    description: "Deletes one of the viewer's playlists, but none of its works. Returns its id.",
    args: { id: t.arg.id({ required: true, description: "The playlist's id." }) },
    resolve: (_root, { id }, { db, viewer }) => removePlaylist(db, viewer, id).then(() => id),
  }),
  addToPlaylist: t.withAuth({ writer: true }).field({
    type: PlaylistType,
    description: "Adds works to one of the viewer's playlists.",
    args: { input: t.arg({ type: AddToPlaylistInput, required: true, description: 'The playlist and the works.' }) },
    resolve: (_root, { input }, { db, viewer }) => addToPlaylist(db, viewer, input),
  }),
  movePlaylistItem: t.withAuth({ writer: true }).field({
    type: PlaylistType,
    description: "Reorders one of the viewer's playlists.",
    args: { input: t.arg({ type: MovePlaylistItemInput, required: true, description: 'What goes where.' }) },
    resolve: (_root, { input }, { db, viewer }) => moveItem(db, viewer, input),
  }),
  removePlaylistItem: t.withAuth({ writer: true }).field({
    type: PlaylistType,
    description: "Takes an item out of one of the viewer's playlists.",
    args: { id: t.arg.id({ required: true, description: "The item's id." }) },
    resolve: (_root, { id }, { db, viewer }) => removeItem(db, viewer, id),
  }),
}))
