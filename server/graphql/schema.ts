// Each module adds its subject to the builder when it is imported.
import './scalars.ts'
import './accounts.ts'
import './browsing.ts'
import './details.ts'
import './editing.ts'
import './files.ts'
import './health.ts'
import './jobs.ts'
import './playback.ts'
import './preferences.ts'
import './progress.ts'
import './review.ts'
import './source-mutations.ts'
import './sources.ts'
import './works.ts'
import { builder } from './builder.ts'

export const schema = builder.toSchema()
