import { expect, test } from 'vitest'
import { chooseSubtitle } from '../../../server/playback/subtitles/choose.ts'
import { sidecarSubtitles } from '../../../server/playback/subtitles/listing.ts'

test.each([
  ['en.srt fr.srt', null, 'en', null],
  ['en.srt fr.srt', 'fr', 'en', 'fr.srt'],
  ['en.srt fr.srt', 'de', 'en', null],
  ['en.forced.srt en.sdh.srt en.srt', 'en', 'en', 'en.srt'],
  ['en.commentary.srt en.sdh.srt', 'en', 'en', 'en.sdh.srt'],
  ['pt.srt pt-BR.srt', 'pt-BR', 'en', 'pt-BR.srt'],
  ['pt-PT.srt', 'pt-BR', 'en', 'pt-PT.srt'],
  ['de.forced.srt en.forced.srt fr.default.srt', null, 'en', 'en.forced.srt'],
  ['en.forced.srt fr.srt', 'de', 'en', 'en.forced.srt'],
  ['de.forced.default.srt', null, 'en', null],
  ['de.forced.default.srt', null, null, 'de.forced.default.srt'],
  ['forced.srt en.srt', null, 'en', 'forced.srt'],
  ['en.srt fr.default.srt', null, 'en', 'fr.default.srt'],
  ['fr.default.srt', 'de', 'en', null],
  ['default.srt', 'de', 'en', 'default.srt'],
  ['en.default.sup', 'en', 'en', null],
])('among %s, preferring %s and hearing %s, chooses %s', (names, preferred, heard, chosen) => {
  const subtitles = names.split(' ').map((name) => {
    const [subtitle] = sidecarSubtitles([{ path: `Clip.${name}`, size: 1, modifiedMs: 0 }], 'Clip.mkv')
    return { ...subtitle!, name }
  })
  expect(chooseSubtitle(subtitles, { preferred, heard })?.name ?? null).toBe(chosen)
})
