/** Where the app is served, without the last slash: '' at the root, or a sub-path such as '/velour'. */
export const BASE_PATH = new URL(document.baseURI).pathname.replace(/\/$/, '')

/** The absolute URL of one of the server's own routes, such as 'graphql'. */
export function serverUrl(route: string): string {
  return new URL(route, document.baseURI).href
}
