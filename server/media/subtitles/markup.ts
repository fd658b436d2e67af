// Reads the text of one cue. SubRip files borrow tags from HTML, ASS and MicroDVD alike.
import { type Emphasis, PLAIN, type Run } from './cues.ts'

export interface CueText {
  runs: Run[]
  /** As on a keypad. Null where the text does not say. */
  place: number | null
  hasDrawing: boolean
}

const ASS_TOKENS = /(\{[^{}]*\})/
const MIXED_TOKENS = /(\{(?:\\|[a-z]:)[^{}]*\}|<\/?[a-z][^<>\n]*>|<\d[\d:]*\.\d{3}>)/i
const KNOWN_TAGS = /^(?:font|span|div|p|s|strike|c|v|lang|ruby|rt|\d+)$/
const EMPHASIS_TAGS = new Map<string, keyof Emphasis>([
  ['i', 'italic'],
  ['em', 'italic'],
  ['b', 'bold'],
  ['strong', 'bold'],
  ['u', 'underline'],
])
const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', lrm: '\u200e', rlm: '\u200f' }),
)
const SSA_PLACES = [null, 1, 2, 3, null, 7, 8, 9, null, 4, 5, 6]

/** SSA numbers the nine places in its own way. */
export function placeFromSsa(alignment: number): number | null {
  return SSA_PLACES[alignment] ?? null
}

/** In ASS only braces are special, and `style` holds until a tag says otherwise. */
export function readAssText(text: string, style: Emphasis): CueText {
  const reader = new TextReader(style)
  for (const [index, piece] of text.split(ASS_TOKENS).entries()) {
    if (index % 2 === 1) reader.override(piece)
    else reader.add(withAssEscapes(piece).replaceAll('\\n', ' '))
  }
  return reader.result
}

/** Something in angle brackets that is neither a known tag nor ever closed, such as `<sighs>`, is text. */
export function readMixedText(text: string): CueText {
  const reader = new TextReader(PLAIN)
  const pieces = text.split(MIXED_TOKENS)
  const closed = new Set(pieces.filter((piece) => piece.startsWith('</')).map(tagName))
  for (const [index, piece] of pieces.entries()) {
    if (index % 2 === 0) reader.add(withEntities(withAssEscapes(piece)))
    else if (piece.startsWith('{')) reader.override(piece)
    else reader.tag(piece, closed)
  }
  return reader.result
}

class TextReader {
  readonly result: CueText = { runs: [], place: null, hasDrawing: false }
  readonly #style: Emphasis
  #emphasis: Emphasis
  #drawing = false

  constructor(style: Emphasis) {
    this.#style = style
    this.#emphasis = { ...style }
  }

  add(text: string): void {
    if (text === '') return
    if (this.#drawing) this.result.hasDrawing = true
    else this.result.runs.push({ ...this.#emphasis, text })
  }

  tag(tag: string, closed: Set<string>): void {
    const name = tagName(tag)
    const emphasis = EMPHASIS_TAGS.get(name)
    if (emphasis !== undefined) this.#emphasis[emphasis] = !tag.startsWith('</')
    else if (name === 'br') this.add('\n')
    else if (!KNOWN_TAGS.test(name) && !closed.has(name)) this.add(tag)
  }

  override(block: string): void {
    for (const command of block.slice(1, -1).split('\\').slice(1)) {
      if (command.startsWith('r')) this.#emphasis = { ...this.#style }
      const [, name = '', digits = ''] = /^(an|[abipu])(\d*)$/.exec(command.trim()) ?? []
      const value = Number(digits)
      const emphasis = EMPHASIS_TAGS.get(name)
      // Bold may be given as a weight.
      if (emphasis !== undefined)
        this.#emphasis[emphasis] = digits ? value === 1 || value >= 600 : this.#style[emphasis]
      else if (name === 'p') this.#drawing = value > 0
      else if (name === 'a') this.result.place ??= placeFromSsa(value)
      else if (name === 'an' && value >= 1 && value <= 9) this.result.place ??= value
    }
  }
}

function tagName(tag: string): string {
  return /^<\/?(\w+)/.exec(tag)?.[1]?.toLowerCase() ?? ''
}

function withAssEscapes(text: string): string {
  return text.replaceAll('\\N', '\n').replaceAll('\\h', '\u00a0')
}

function withEntities(text: string): string {
  return text.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|[a-z]{2,4});/gi, (entity, name: string) => {
    if (name.startsWith('#')) return String.fromCodePoint(Number(`0${name.slice(1)}`))
    return ENTITIES.get(name.toLowerCase()) ?? entity
  })
}
