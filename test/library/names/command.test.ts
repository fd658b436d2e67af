import { Readable } from 'node:stream'
import { afterEach, expect, it, vi } from 'vitest'
import { identifyCommand } from '../../../server/cli/identify.ts'

afterEach(() => vi.restoreAllMocks())

async function run(args, input = '') {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined)
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)]))
  const command = identifyCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => undefined })
  await command.parseAsync(args, { from: 'user' })
  return log.mock.calls.map(([line]) => line)
}

it('prints a line of JSON for each line of input', async () => {
  const lines = await run(['--category', 'shows', '--json'], '\uFEFFFerry S01E02.mkv\r\n\r\nFog 3x04.mkv')
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { title: 'Ferry', season: 1, episodes: [2] },
    { title: 'Fog', season: 3, episodes: [4] },
  ])
})

it('describes paths given as arguments', async () => {
  expect(await run(['Harbour (1982) cd2.avi'])).toEqual([
    'Harbour (1982) cd2.avi -> movie "Harbour" in movies, year: 1982, part: 2',
  ])
})

it('names the categories when given a wrong one', async () => {
  await expect(run(['--category', 'films'])).rejects.toThrow(/movies, shows/)
})
