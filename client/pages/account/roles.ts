import type { Role } from '../../api/generated/graphql.ts'

export const ROLE_NAMES: Record<Role, string> = { MEMBER: 'Member', ADMIN: 'Admin' }
