import { type Preferences, preferencesIn, updatePreferences } from '../accounts/preferences.ts'
import { UserType } from './accounts/users.ts'
import { builder } from './builder.ts'

const ThemeType = builder.enumType('Theme', {
  description: "The app's colours.",
  values: {
    DARK: { description: 'Light on dark.' },
    LIGHT: { description: 'Dark on light.' },
    SYSTEM: { description: "Follows the device's setting." },
  },
})

const MEANINGS = {
  maxHeight: 'The highest quality to stream, such as 720. Null for the original.',
  audioLanguage: "BCP 47. Null for each file's default track.",
  subtitleLanguage: 'BCP 47. Null for forced subtitles only.',
  autoplay: 'Whether the next episode starts by itself.',
  theme: "The app's colours.",
}

const PreferencesType = builder.objectRef<Preferences>('Preferences').implement({
  description: 'How a user likes things, on every device.',
  fields: (t) => ({
    maxHeight: t.exposeInt('maxHeight', { nullable: true, description: MEANINGS.maxHeight }),
    audioLanguage: t.exposeString('audioLanguage', { nullable: true, description: MEANINGS.audioLanguage }),
    subtitleLanguage: t.exposeString('subtitleLanguage', { nullable: true, description: MEANINGS.subtitleLanguage }),
    autoplay: t.exposeBoolean('autoplay', { description: MEANINGS.autoplay }),
    theme: t.expose('theme', { type: ThemeType, description: MEANINGS.theme }),
  }),
})

const UpdatePreferencesInput = builder.inputType('UpdatePreferencesInput', {
  description: 'Changes to preferences. A field that is left out stays as it is.',
  fields: (t) => ({
    maxHeight: t.int({ description: MEANINGS.maxHeight }),
    audioLanguage: t.string({ description: MEANINGS.audioLanguage }),
    subtitleLanguage: t.string({ description: MEANINGS.subtitleLanguage }),
    autoplay: t.boolean({ description: MEANINGS.autoplay }),
    theme: t.field({ type: ThemeType, description: MEANINGS.theme }),
  }),
})

builder.prismaObjectField('User', 'preferences', (t) =>
  t.field({ type: PreferencesType, description: 'How they like things.', resolve: preferencesIn }),
)

builder.mutationField('updatePreferences', (t) =>
  t.withAuth({ writer: true }).field({
    type: UserType,
    description: "Changes the viewer's own preferences.",
    args: { input: t.arg({ type: UpdatePreferencesInput, required: true, description: 'What to change.' }) },
    resolve: (_root, { input }, { db, viewer }) => updatePreferences(db, viewer, input),
  }),
)
