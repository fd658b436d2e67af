import { z } from 'zod'
import { VelourError } from '../errors.ts'
import { builder } from './builder.ts'

const isoTime = z.iso.datetime({ offset: true })

builder.scalarType('DateTime', {
  description: 'A moment in ISO 8601 form, such as `2026-01-31T20:15:00.000Z`.',
  serialize: (moment) => moment.toISOString(),
  parseValue(value): Date {
    const checked = isoTime.safeParse(value)
    if (!checked.success) throw new VelourError('BAD_INPUT', 'A DateTime must look like 2026-01-31T20:15:00Z.')
    return new Date(checked.data)
  },
})
