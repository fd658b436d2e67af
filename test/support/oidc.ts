import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import Provider from 'oidc-provider'
import { afterThisFile } from './clean-up.ts'

export const CLIENT = { clientId: 'velour', clientSecret: 'a secret+with/odd:signs' }

/** A real provider on loopback. It answers 503 until `open` is called. */
export async function startProvider() {
  const people = new Map<string, object>()
  let handle: http.RequestListener = (_request, response) => response.writeHead(503).end()
  const server = http.createServer((request, response) => handle(request, response)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  afterThisFile(() => server.close().closeAllConnections())
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  function open(...redirectUris: string[]) {
    const provider = new Provider(issuer, {
      clients: [{ client_id: CLIENT.clientId, client_secret: CLIENT.clientSecret, redirect_uris: redirectUris }],
      claims: { email: ['email', 'email_verified'], groups: ['groups'] },
      cookies: { keys: ['a key for tests'] },
      jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      pkce: { required: () => true },
      findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...people.get(sub) }) }),
    })
    handle = provider.callback()
  }
  return { issuer, people, open }
}

/** As much of a browser as the flow needs: cookies, redirects and the provider's two forms. */
export class Visitor {
  readonly cookies = new Map<string, { value: string; path: string }>()

  /** Returns where it is sent next. */
  async step(url: string, form?: Record<string, string>) {
    const sent = [...this.cookies].filter(([, { path }]) => new URL(url).pathname.startsWith(path))
    const headers = { cookie: sent.map(([name, { value }]) => `${name}=${value}`).join('; ') }
    const body = form && new URLSearchParams(form)
    const response = await fetch(url, { method: form ? 'POST' : 'GET', headers, body, redirect: 'manual' })
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!
      if (value) this.cookies.set(name!, { value, path: /path=([^;]+)/i.exec(line)?.[1] ?? '/' })
      else this.cookies.delete(name!)
    }
    const text = await response.text()
    const location = response.headers.get('location')
    if (location === null) throw new Error(`${url} gave ${response.status}: ${text}`)
    return new URL(location, url).href
  }

  /** Goes as far as the address of Velour's callback. With no subject, it cancels at the provider. */
  async authorize(startUrl: string, subject: string | null) {
    const loginForm = await this.step(await this.step(startUrl))
    if (subject === null) return this.step(await this.step(`${loginForm}/abort`))
    const consentForm = await this.step(await this.step(loginForm, { prompt: 'login', login: subject }))
    return this.step(await this.step(consentForm, { prompt: 'consent' }))
  }
}
