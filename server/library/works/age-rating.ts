/** Ratings that name no age, mostly American, British and Australian. */
const AGES: Record<string, number> = {
  G: 0,
  U: 0,
  UC: 0,
  L: 0,
  AL: 0,
  ALL: 0,
  TP: 0,
  'TV-Y': 0,
  'TV-G': 0,
  APPROVED: 0,
  PG: 10,
  'TV-PG': 10,
  M: 15,
  R: 17,
  'TV-MA': 17,
  'NC-17': 18,
  X: 18,
  XXX: 18,
}
const OLDEST = 21

/** The age that a rating such as "PG-13", "Rated R" or "DE:FSK 16" asks for. Of several, the highest counts. */
export function minimumAgeOf(rating: string | null | undefined): number | null {
  const ages = (rating ?? '').split(/[/,|]/).flatMap((one) => ageOf(one) ?? [])
  return ages.length > 0 ? Math.max(...ages) : null
}

function ageOf(rating: string): number | undefined {
  const withoutCountry = (rating.split(':').at(-1) ?? '').trim().toUpperCase()
  const code = withoutCountry.replace(/^RATED /, '').replace(/ FOR .*/, '')
  const named = AGES[code] ?? AGES[code.replace(/^[A-Z]{2}-/, '')]
  const number = Number(/\d+/.exec(code)?.[0])
  return named ?? (number <= OLDEST ? number : undefined)
}
