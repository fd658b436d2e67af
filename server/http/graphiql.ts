import { randomBytes } from 'node:crypto'
import type { FastifyReply } from 'fastify'
import type { GraphiQLOptions } from 'graphql-yoga'
import { policyAllowing } from './security-headers.ts'

/** GraphiQL with its scripts inside the page, so it needs no CDN. It is large, so it is loaded only when asked for. */
export async function graphiqlPage(options: GraphiQLOptions): Promise<string> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql')
  return renderGraphiQL(options)
}

/** Its one script is inline, and makes its editors' workers from blobs. */
export function sendGraphiql(reply: FastifyReply, page: string): FastifyReply {
  const nonce = randomBytes(16).toString('base64')
  const policy = policyAllowing(
    `script-src 'nonce-${nonce}' blob:`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    'worker-src blob:',
    "connect-src 'self'",
  )
  reply.removeHeader('content-length').header('content-security-policy', policy)
  return reply.type('text/html; charset=utf-8').send(page.replace('<script>', `<script nonce="${nonce}">`))
}
