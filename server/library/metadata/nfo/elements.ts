// Builds a tree from XML that may be ill-formed. Entities that a file declares are never expanded.
import { decodeHTMLStrict } from 'entities'
import { Parser } from 'htmlparser2'

export interface Element {
  name: string
  attributes: Record<string, string>
  text: string
  children: Element[]
}

export const ROOTS = ['movie', 'musicvideo', 'tvshow', 'season', 'episodedetails']
/** These hold only text, so an element inside one means that its end tag was forgotten. */
const TEXT_ONLY = new Set(
  `title originaltitle sorttitle showtitle plot outline tagline year premiered aired releasedate mpaa genre studio
  director credits writer name role id uniqueid episode season runtime thumb country tag`.split(/\s+/),
)
const FORMATTING = new Set(['a', 'b', 'br', 'em', 'font', 'i', 'p', 'span', 'strong', 'u'])
// The parser's time grows with the square of the depth.
const DEEPEST = 256

/** The known roots in a document, wrapped or not. The text between them is the result's own. */
export function parseElements(xml: string): Element {
  const document: Element = { name: '', attributes: {}, text: '', children: [] }
  const open: Element[] = []
  const holdsOnlyText = (element: Element): boolean =>
    TEXT_ONLY.has(element.name) && !document.children.includes(element)

  function onopentag(name: string, attributes: Record<string, string>): void {
    if (open.length >= DEEPEST) parser.pause()
    const current = open.at(-1) ?? document
    if (name === 'br' || name === 'p') current.text += '\n'
    const isRoot = ROOTS.includes(name) && (current === document || name === 'episodedetails')
    if (FORMATTING.has(name) || (current === document && !isRoot)) {
      open.push(current)
      return
    }
    const element = { name, attributes, text: '', children: [] }
    const parent = isRoot ? document : open.findLast((candidate) => !holdsOnlyText(candidate))
    parent?.children.push(element)
    open.push(element)
    if (document.children.length >= DEEPEST) parser.pause()
  }

  function ontext(text: string): void {
    const current = open.at(-1) ?? document
    current.text += decodeHTMLStrict(text)
  }

  const parser: Parser = new Parser(
    { onopentag, ontext, onclosetag: () => void open.pop() },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true, decodeEntities: false },
  )
  parser.end(xml.replace(/<(?![a-z_/!?])/gi, '&lt;'))
  return document
}

export function childrenOf(parent: Element | undefined, ...names: string[]): Element[] {
  return names.flatMap((name) => parent?.children.filter((child) => child.name === name) ?? [])
}

/** The first usable value, trying `names` in order. */
export function valueIn<Value>(
  parent: Element,
  names: string[],
  read: (text: string) => Value | undefined,
): Value | undefined {
  for (const child of childrenOf(parent, ...names)) {
    const value = read(child.text)
    if (value !== undefined) return value
  }
  return undefined
}
