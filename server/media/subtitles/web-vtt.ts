// The one place where cue text becomes markup.
import { type Cue, type Run, timestampOf } from './cues.ts'

const PERCENT = String.raw`(?:100|\d{1,2}(?:\.\d+)?)%`
const VALID_SETTINGS = [
  'vertical:(?:rl|lr)',
  String.raw`line:(?:${PERCENT}|-?\d{1,3})(?:,(?:start|center|end))?`,
  `position:${PERCENT}(?:,(?:line-left|center|line-right))?`,
  `size:${PERCENT}`,
  'align:(?:start|center|end|left|right)',
].map((pattern) => new RegExp(`^${pattern}$`))

/** Cues come out in order, `shift` milliseconds later. Those that would then end before 0 are left out. */
export function writeWebVtt(cues: Cue[], shift: number = 0): string {
  const blocks = cues
    .filter((cue) => cue.end + shift >= 0)
    .sort((one, other) => one.start - other.start)
    .map(({ start, end, runs, settings }) => {
      const times = `${timestampOf(Math.max(0, start + shift))} --> ${timestampOf(end + shift)}`
      return [[times, ...validAmong(settings)].join(' '), ...textLines(runs)].join('\n')
    })
  return ['WEBVTT', ...blocks].map((block) => `${block}\n\n`).join('')
}

function validAmong(settings: string[]): string[] {
  const modern = settings.map(withModernWords)
  return VALID_SETTINGS.flatMap((valid) => modern.find((setting) => valid.test(setting)) ?? [])
}

/** Drafts of WebVTT had other words, which browsers now ignore. */
function withModernWords(setting: string): string {
  const centred = setting.replace('middle', 'center')
  if (!setting.startsWith('position:')) return centred
  return centred.replace(',start', ',line-left').replace(',end', ',line-right')
}

/** A blank line would end the cue. */
function textLines(runs: Run[]): string[] {
  const lines = runs.map(markUp).join('').split('\n')
  return lines.map((line) => line.trim()).filter((line) => line !== '')
}

function markUp({ text, italic, bold, underline }: Run): string {
  const escaped = text
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
  const words = escaped.trim()
  if (words === '') return escaped

  let marked = words
  if (underline) marked = `<u>${marked}</u>`
  if (bold) marked = `<b>${marked}</b>`
  if (italic) marked = `<i>${marked}</i>`
  // Space stays outside the tags, so that no line holds a tag alone.
  const from = escaped.length - escaped.trimStart().length
  return escaped.slice(0, from) + marked + escaped.slice(from + words.length)
}
