import { createContext } from 'svelte'
import type { UserFragment } from './generated/graphql.ts'

/** Holds a function, so that a change of role reaches those who read it. */
export const [getViewer, setViewer] = createContext<() => UserFragment>()
