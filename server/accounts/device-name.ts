// Each list is in the order of testing, since browsers also claim to be the ones they descend from.
const BROWSERS: [RegExp, string][] = [
  [/Edg(?:A|iOS)?\//, 'Edge'],
  [/SamsungBrowser\//, 'Samsung Internet'],
  [/(?:Firefox|FxiOS)\//, 'Firefox'],
  [/(?:Chrome|CriOS)\//, 'Chrome'],
  [/Safari\//, 'Safari'],
]
const SYSTEMS: [RegExp, string][] = [
  [/iPhone/, 'iPhone'],
  [/iPad/, 'iPad'],
  [/Android/, 'Android'],
  [/Windows/, 'Windows'],
  [/Macintosh/, 'Mac'],
  [/CrOS/, 'ChromeOS'],
  [/Linux/, 'Linux'],
]

/** Enough for a user to tell their devices apart, such as "Safari on iPhone". */
export function deviceName(userAgent: string | null): string {
  const agent = userAgent ?? ''
  const [browser, system] = [BROWSERS, SYSTEMS].map((list) => list.find(([pattern]) => pattern.test(agent))?.[1])
  if (system !== undefined) return `${browser ?? 'An app'} on ${system}`
  return /^[\w.-]{1,40}/.exec(agent)?.[0] ?? 'Unknown device'
}
