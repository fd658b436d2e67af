import { z } from 'zod'
import type { Database } from '../db/database.ts'
import type { User } from '../db/models.ts'
import { checkInput } from '../input.ts'
import { languageTag } from '../media/languages.ts'
import type { Viewer } from './viewer.ts'

const language = z.string().transform(languageTag).pipe(z.string('Give a language code, such as en or pt-BR'))

const preferencesShape = z.object({
  maxHeight: z.int().min(144).max(4320).nullable(),
  audioLanguage: language.nullable(),
  subtitleLanguage: language.nullable(),
  autoplay: z.boolean(),
  theme: z.enum(['DARK', 'LIGHT', 'SYSTEM']),
})

export type Preferences = z.infer<typeof preferencesShape>

const DEFAULTS: Preferences = {
  maxHeight: null,
  audioLanguage: null,
  subtitleLanguage: null,
  autoplay: true,
  theme: 'DARK',
}

export function preferencesIn(user: Pick<User, 'preferences'> | null): Preferences {
  return { ...DEFAULTS, ...(user?.preferences as Partial<Preferences> | null) }
}

export async function preferencesOf(db: Database, viewer: Viewer): Promise<Preferences> {
  return preferencesIn(await db.read.user.findUnique({ where: { id: viewer.userId }, select: { preferences: true } }))
}

export function updatePreferences(db: Database, viewer: Viewer, input: object): Promise<User> {
  const changes = checkInput(preferencesShape.partial(), input)
  const where = { id: viewer.userId }
  return db.write(async (tx) => {
    const preferences = { ...preferencesIn(await tx.user.findUnique({ where })), ...changes }
    return tx.user.update({ where, data: { preferences } })
  })
}
