import { messageOf, systemCodeOf, VelourError } from '../errors.ts'

const PROBLEMS: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'Velour has no permission to read it',
  EPERM: 'Velour has no permission to read it',
  ELOOP: 'it is a link that leads in a circle',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the drive reported a read error',
  ESTALE: 'its network mount is stale',
  ERR_INVALID_ARG_VALUE: 'its name is not a valid path',
}

/** Why a file or folder cannot be read, as a clause that does not repeat its path. */
export function describeProblem(error: unknown): string {
  const code = systemCodeOf(error)
  if (code === undefined || error instanceof VelourError) return messageOf(error)
  return PROBLEMS[code] ?? `the system reported ${code}`
}
