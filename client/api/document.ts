import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core'

/** An operation from generated/graphql.ts: its text, with the types of its result and variables. */
export type Document<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string }
