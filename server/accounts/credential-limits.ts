import { z } from 'zod'
import { VelourError } from '../errors.ts'
import { checkInput } from '../input.ts'

const MOST_CREDENTIALS = 50
const nameShape = z.object({ name: z.string().trim().min(1).max(100) })

export function checkCredentialName(name: string): string {
  return checkInput(nameShape, { name }).name
}

export function refuseTooMany(count: number, things: string): void {
  if (count < MOST_CREDENTIALS) return
  throw new VelourError('BAD_INPUT', `You can have ${MOST_CREDENTIALS} ${things} at most. Remove one first.`)
}
