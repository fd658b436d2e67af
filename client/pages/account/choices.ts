import type { Theme } from '../../api/generated/graphql.ts'
import { languageName } from '../metadata/languages.ts'

const HEIGHTS = [2160, 1080, 720, 480, 360]
const LANGUAGES = `ar bg bn ca cs da de el en es et fa fi fr he hi hr hu id is it ja ko lt lv ms nl no pl pt ro ru sk sl
  sr sv ta te th tr uk ur vi zh`.split(/\s+/)

export const THEMES: { value: Theme; name: string }[] = [
  { value: 'DARK', name: 'Dark' },
  { value: 'LIGHT', name: 'Light' },
  { value: 'SYSTEM', name: 'System' },
]

/** Keyed as "720p", because an object would sort bare numbers before "Original". */
export function qualityChoices(current: number | null): Record<string, string> {
  const heights = current === null ? HEIGHTS : [...HEIGHTS, current].sort((one, other) => other - one)
  return { '': 'Original', ...Object.fromEntries(heights.map((height) => [`${height}p`, `Up to ${height}p`])) }
}

export function languageChoices(noneName: string, current: string | null): Record<string, string> {
  const codes = current === null ? LANGUAGES : [...LANGUAGES, current]
  const named = codes.map((code) => [code, languageName(code)] as const)
  return { '': noneName, ...Object.fromEntries(named.sort(([, one], [, other]) => one.localeCompare(other))) }
}
