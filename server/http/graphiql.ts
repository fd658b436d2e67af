import type { GraphiQLOptions } from 'graphql-yoga'

/** GraphiQL with its scripts inside the page, so it needs no CDN. It is large, so it is loaded only when asked for. */
export async function graphiqlPage(options: GraphiQLOptions): Promise<string> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql')
  return renderGraphiQL(options)
}
