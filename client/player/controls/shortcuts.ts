export const SHORTCUTS = [
  { command: 'toggle', keys: [' ', 'k'], shown: ['Space', 'K'], meaning: 'Play or pause' },
  { command: 'back', keys: ['arrowleft', 'j'], shown: ['←', 'J'], meaning: 'Back 10 seconds' },
  { command: 'forward', keys: ['arrowright', 'l'], shown: ['→', 'L'], meaning: 'Forward 10 seconds' },
  { command: 'tenth', keys: [...'0123456789'], shown: ['0–9'], meaning: 'Jump to 0–90%' },
  { command: 'louder', keys: ['arrowup'], shown: ['↑'], meaning: 'Louder' },
  { command: 'quieter', keys: ['arrowdown'], shown: ['↓'], meaning: 'Quieter' },
  { command: 'mute', keys: ['m'], shown: ['M'], meaning: 'Mute' },
  { command: 'fullScreen', keys: ['f'], shown: ['F'], meaning: 'Full screen' },
  { command: 'float', keys: ['i'], shown: ['I'], meaning: 'Picture in picture' },
  { command: 'subtitles', keys: ['c'], shown: ['C'], meaning: 'Subtitles on or off' },
  { command: 'slower', keys: ['<'], shown: ['<'], meaning: 'Slower' },
  { command: 'faster', keys: ['>'], shown: ['>'], meaning: 'Faster' },
  { command: 'skip', keys: ['s'], shown: ['S'], meaning: 'Skip the intro or credits' },
  { command: 'previous', keys: ['p'], shown: ['P'], meaning: 'Previous episode or part' },
  { command: 'next', keys: ['n'], shown: ['N'], meaning: 'Next episode or part' },
  { command: 'markers', keys: ['b'], shown: ['B'], meaning: 'Chapters and markers' },
  { command: 'help', keys: ['?'], shown: ['?'], meaning: 'This list' },
] as const

export type Command = (typeof SHORTCUTS)[number]['command']

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'repeat'>

const REPEATING: Command[] = ['back', 'forward', 'louder', 'quieter']

export function commandFor({ key, ctrlKey, metaKey, altKey, repeat }: KeyPress): Command | undefined {
  if (ctrlKey || metaKey || altKey) return undefined
  const command = SHORTCUTS.find(({ keys }) => keys.some((one) => one === key.toLowerCase()))?.command
  return command && (!repeat || REPEATING.includes(command)) ? command : undefined
}

/** The space bar presses a button that has the focus, and the arrows move the volume slider. */
export function isMeantForControl({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false
  if (key === ' ') return target.matches('button, [role=button]')
  return key.startsWith('Arrow') && target.matches('media-volume-range')
}
