import { afterAll } from 'vitest'
import { cleanUpAfterFile } from './clean-up.ts'

afterAll(cleanUpAfterFile)
