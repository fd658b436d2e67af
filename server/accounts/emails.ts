import { z } from 'zod'
import { VelourError } from '../errors.ts'

// The browser's own rule, which allows addresses such as me@nas.
const emailShape = z.email({ pattern: z.regexes.html5Email }).max(254)

export function normalEmail(email: string): string {
  return email.trim().toLowerCase()
}

export function isEmail(typed: string): boolean {
  return emailShape.safeParse(normalEmail(typed)).success
}

export function checkEmail(typed: string): string {
  if (!isEmail(typed)) {
    throw new VelourError('BAD_INPUT', 'That is not an email address. It should look like name@example.com.')
  }
  return normalEmail(typed)
}
