// The one door to Prisma's generated types and enums.
export * from './generated/enums.ts'
export { Prisma } from './generated/client.ts'
export type * from './generated/client.ts'
