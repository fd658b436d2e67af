import type { Role } from '../db/models.ts'
import { VelourError } from '../errors.ts'

/** Whoever makes a request, once their token has been checked. */
export interface Viewer {
  userId: string
  role: Role
  signInId: string
}

export function isAdmin(viewer: Viewer): boolean {
  return viewer.role === 'ADMIN'
}

export function requireAdmin(viewer: Viewer): void {
  if (!isAdmin(viewer)) throw new VelourError('FORBIDDEN', 'Only an admin may do this.')
}

export function requireViewer(viewer: Viewer | null): Viewer {
  if (viewer === null) throw new VelourError('UNAUTHENTICATED', 'Sign in first.')
  return viewer
}
