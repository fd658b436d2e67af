import type { Api } from '../../api/api.svelte.ts'
import { MergeWorksDocument } from '../../api/generated/graphql.ts'

export const MERGE_PROMISE =
  'It keeps its name and details, and gains the other versions and everyone’s progress. No file is touched.'

export async function mergeWorks(api: Api, intoId: string, works: { id: string }[]): Promise<void> {
  const workIds = works.map((work) => work.id).filter((id) => id !== intoId)
  await api.mutate(MergeWorksDocument, { input: { intoId, workIds } })
  api.refresh()
}
