import { getApi } from '../../api/api.svelte.ts'
import { messageOf } from '../../api/errors.ts'
import {
  MarkWatchedDocument,
  type Reaction,
  SetInMyListDocument,
  SetReactionDocument,
} from '../../api/generated/graphql.ts'

/** Changes what the viewer has said of works. The cache shows a change at once, and takes it back if it fails. */
export class Marks {
  error: string | undefined = $state()
  readonly #api = getApi()
  #last: Promise<void> = Promise.resolve()

  toggleWatched(work: { id: string; watched: boolean }): Promise<void> {
    const input = { workId: work.id, watched: !work.watched }
    return this.#send(() => this.#api.mutate(MarkWatchedDocument, { input }))
  }

  toggleReaction(work: { id: string; reaction: Reaction | null }, reaction: Reaction): Promise<void> {
    const input = { workId: work.id, reaction: work.reaction === reaction ? null : reaction }
    return this.#send(() => this.#api.mutate(SetReactionDocument, { input }))
  }

  toggleInMyList(work: { id: string; inMyList: boolean }): Promise<void> {
    const input = { workId: work.id, inMyList: !work.inMyList }
    return this.#send(() => this.#api.mutate(SetInMyListDocument, { input }))
  }

  /** One at a time, so that quick presses reach the server in their order. */
  #send(mutate: () => Promise<unknown>): Promise<void> {
    this.error = undefined
    this.#last = this.#last.then(mutate).then(
      () => this.#api.refresh(),
      (error: unknown) => void (this.error = messageOf(error)),
    )
    return this.#last
  }
}
