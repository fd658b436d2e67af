import { formatAgo } from '../../format/units.ts'

export function describeLastUse({ lastUsedAt }: { lastUsedAt?: string | null }): string {
  return lastUsedAt ? `Used ${formatAgo(lastUsedAt, Date.now())}` : 'Never used'
}
