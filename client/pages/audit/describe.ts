/** Turns `createUser` or `wrong_credentials` into words. */
export function inWords(name: string): string {
  const words = name.replace(/_|(?=[A-Z])/g, ' ').toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

export function describeDetails(json: string): string {
  try {
    const entries = Object.entries(JSON.parse(json) as Record<string, unknown>)
    return entries.map(([name, value]) => `${inWords(name)}: ${textOf(value)}`).join(', ')
  } catch {
    // Long details are cut off, and are then no longer JSON.
    return json
  }
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value)
}
