import { createInterface } from 'node:readline'
import { Command, Option } from 'commander'
import type { Identity, NameCategory } from '../library/names/identity.ts'

const CATEGORIES: Record<string, NameCategory> = {
  movies: 'MOVIES',
  shows: 'SHOWS',
  documentaries: 'DOCUMENTARIES',
  'documentary-series': 'DOCUMENTARY_SERIES',
  anime: 'ANIME',
  courses: 'COURSES',
  other: 'OTHER',
}

interface IdentifyOptions {
  category?: string
  json?: boolean
}

export function identifyCommand(): Command {
  const category = new Option('--category <category>', 'what the paths hold (default: work it out)')
  return new Command('identify')
    .description('show how paths are understood, without opening them')
    .argument('[paths...]', 'paths of videos (default: one a line from standard input)')
    .addOption(category.choices(Object.keys(CATEGORIES)))
    .option('--json', 'print one line of JSON for each path')
    .action(printIdentities)
}

async function printIdentities(paths: string[], options: IdentifyOptions): Promise<void> {
  // Loaded only here, so that every other command starts sooner.
  const { identify } = await import('../library/names/identify.ts')
  const category = CATEGORIES[options.category ?? ''] ?? null
  process.stdout.once('error', stopAtClosedPipe)
  for await (const path of paths.length > 0 ? paths : inputLines()) {
    const identity = identify(path, category)
    console.log(options.json ? asJson(identity) : `${path} -> ${describe(identity)}`)
  }
}

/** A reader such as `head` may leave early, which is no fault. */
function stopAtClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error
  process.exit(0)
}

async function* inputLines(): AsyncGenerator<string> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    // trim() also removes a byte-order mark.
    const path = line.trim()
    if (path !== '') yield path
  }
}

/** `year` is whichever year the path gives, the series' before the episode's. */
function asJson(identity: Identity): string {
  return JSON.stringify({ ...identity, year: identity.year ?? identity.episodeYear })
}

function describe(identity: Identity): string {
  const { extra } = identity
  const facts = {
    year: identity.year,
    season: identity.season,
    section: identity.seasonTitle,
    episode: identity.episodes.join(' '),
    absolute: identity.absolute.join(' '),
    'episode year': identity.episodeYear,
    date: identity.date,
    'episode title': identity.episodeTitle,
    edition: identity.edition,
    version: identity.versionLabel,
    part: identity.part,
    extra: extra && `${extra.title} (${inWords(extra.kind)})`,
    sample: identity.sample ? 'yes' : null,
    ...identity.ids,
  }
  const known = Object.entries(facts).filter(([, value]) => value !== null && value !== '')
  const heading = `${identity.kind} "${identity.title}" in ${inWords(identity.category)}`
  return [heading, ...known.map(([label, value]) => `${label}: ${value}`)].join(', ')
}

function inWords(constant: string): string {
  return constant.toLowerCase().replaceAll('_', ' ')
}
