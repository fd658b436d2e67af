import type { AccessLevel } from '../../api/generated/graphql.ts'

/** What is being shared. */
export type Target = { sourceId: string } | { workId: string }

export const LEVEL_NAMES: Record<AccessLevel, string> = { VIEW: 'Can view', EDIT: 'Can edit', OWNER: 'Owner' }

/** Only an admin chooses the owner, and it is never a group. */
export function levelChoices(mayOwn: boolean): Record<string, string> {
  const { OWNER, ...lesser } = LEVEL_NAMES
  return mayOwn ? { ...lesser, OWNER } : lesser
}
