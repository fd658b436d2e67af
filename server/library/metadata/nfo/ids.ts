import type { ExternalIds } from '../../works/facts.ts'
import { isIdAt } from '../values.ts'
import { childrenOf, type Element } from './elements.ts'

type Claim = [provider: string | undefined, id: string | undefined]

const PROVIDERS = new Map<string | undefined, keyof ExternalIds>([
  ['imdb', 'imdb'],
  ['tmdb', 'tmdb'],
  ['themoviedb', 'tmdb'],
  ['tvdb', 'tvdb'],
  ['thetvdb', 'tvdb'],
])

/** TMDb numbers films and series separately, so a link to the wrong sort gives nothing. */
export function idsInLinks(text: string, sort: 'movie' | 'tv'): ExternalIds {
  return firstOfEach([
    ['imdb', /imdb\.[a-z.]{2,6}\/(?:[a-z-]{2,5}\/)?title\/(tt\d+)/i.exec(text)?.[1]],
    ['tmdb', new RegExp(`themoviedb\\.org/${sort}/(\\d+)`, 'i').exec(text)?.[1]],
    ['tvdb', /thetvdb\.com\/(?:\S{0,100}?[?&]id=|(?:dereferrer\/)?series\/)(\d+)(?![\w-])/i.exec(text)?.[1]],
  ])
}

export function idsOf(root: Element): ExternalIds {
  const typed = childrenOf(root, 'uniqueid').map((id): Claim => [id.attributes.type, id.text])
  const named = root.children.map((id): Claim => [/^(\w{4})_?id$/.exec(id.name)?.[1], id.text])
  const bare = childrenOf(root, 'id', 'uniqueid')
  const inAttributes = bare.flatMap((id) => Object.entries(id.attributes))
  // A bare number may be any provider's. Only IMDb's ids can be told by their shape.
  return firstOfEach([...typed, ...named, ...inAttributes, ...bare.map((id): Claim => ['imdb', id.text])])
}

function firstOfEach(claims: Claim[]): ExternalIds {
  const ids: ExternalIds = {}
  for (const [name, text = ''] of claims) {
    const provider = PROVIDERS.get(name?.trim().toLowerCase())
    const id = text.trim().toLowerCase()
    if (provider && isIdAt(provider, id)) ids[provider] ??= id
  }
  return ids
}
