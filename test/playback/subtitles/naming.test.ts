import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sidecarSubtitles } from '../../../server/playback/subtitles/listing.ts'
import { labelsOfSidecar } from '../../../server/playback/subtitles/naming.ts'

const NOTHING = { language: null, title: null, forced: false, hearingImpaired: false, default: false }

test.each([
  ['Clip.srt', {}],
  ['Clip.pl.hi.srt', { language: 'pl', hearingImpaired: true }],
  ['Clip.HI.pol.srt', { language: 'pl', hearingImpaired: true }],
  ['Clip.hi.srt', { language: 'hi' }],
  ['Clip.hi.cc.srt', { language: 'hi', hearingImpaired: true }],
  ['Clip.Hindi.hi.srt', { language: 'hi', hearingImpaired: true }],
  ['Clip.en.sdh.srt', { language: 'en', hearingImpaired: true }],
  ['Clip.en-cc.srt', { language: 'en', hearingImpaired: true }],
  ['Clip.x264-GRP.forced.srt', { title: 'x264-GRP', forced: true }],
  ['CLIP.Default.FOREIGN.GER.SRT', { language: 'de', forced: true, default: true }],
  ['Clip.pt_br.srt', { language: 'pt-BR' }],
  ['Clip.es-419.srt', { language: 'es-419' }],
  ['Clip.zh-Hant.ass', { language: 'zh-Hant' }],
  ['Clip.fil.srt', { language: 'fil' }],
  ['Clip.Brazilian Portuguese.srt', { language: 'pt-BR' }],
  ['Clip.Chinese (Simplified).srt', { language: 'zh-Hans' }],
  ['Clip.Francais.srt', { language: 'fr' }],
  ['Clip.Čeština.srt'.normalize('NFD'), { language: 'cs' }],
  ['Clip.Русский.srt', { language: 'ru' }],
  ['Clip.日本語.srt', { language: 'ja' }],
  ['Clip - English [SDH].srt', { language: 'en', hearingImpaired: true }],
  ['Clip.English (non-SDH).srt', { language: 'en', title: 'non-SDH' }],
  ['Clip_track3_eng.srt', { language: 'en', title: 'track3' }],
  ["Clip.en.Director's notes.srt", { language: 'en', title: "Director's notes" }],
  ['Clip.Say It.srt', { title: 'Say It' }],
  ['Clip.new.srt', { title: 'new' }],
  ['Subs/2_English.srt', { language: 'en' }],
  ['Subs/Clip/14_Deutsch.forced.srt', { language: 'de', forced: true }],
  ['Subs/English Commentary.srt', { language: 'en', title: 'Commentary' }],
  ['It.Came.Late.spa.srt', { language: 'es', title: 'It Came Late' }],
  ['The.French.Harbour.srt', { title: 'The French Harbour' }],
])('understands %s', (name, labels) => {
  expect(labelsOfSidecar(`Films/${name}`, 'Films/Clip.mkv')).toEqual({ ...NOTHING, ...labels })
})

test("takes nothing from the video's own name", () => {
  expect(labelsOfSidecar('Foreign.Default.FRENCH.srt', 'Foreign.Default.FRENCH.mkv')).toEqual(NOTHING)
})

test('finds the language beside any other text', () => {
  const title = fc.string({ unit: 'grapheme' }).filter((text) => !text.includes('/'))
  const property = fc.property(title, (text) => labelsOfSidecar(`Clip.${text}.swe.srt`, 'Clip.mkv').language === 'sv')
  fc.assert(property, { seed: 4 })
})

test('lists a VobSub pair once, and nothing that is not a subtitle', () => {
  const names = ['Clip.a.IDX', 'Clip.a.sub', 'Clip.b.sub', 'Clip.c.idx', 'Clip.d.sup', 'Clip.nfo', 'poster.jpg']
  const sidecars = names.map((path) => ({ path, size: 1, modifiedMs: 0 }))
  expect(sidecarSubtitles(sidecars, 'Clip.mkv').map(({ format }) => format)).toEqual(['VOBSUB', 'MICRODVD', 'PGS'])
})
