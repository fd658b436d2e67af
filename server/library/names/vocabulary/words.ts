import { anyOf, wordSet } from './list.ts'

export const SEASON_WORD = anyOf(`
  seasons? saisons? staffel stagione temporadas? temp? seizoen s[äæ]song? sesong kausi sezon[au]? évad сезон sezóna
`)

export const EPISODE_WORD = anyOf(`
  [eé]pisodes? epis[oó]dios? episod epi? eps folge aflevering afl avsnitt afsnit jakso odcinek odc puntata cap[ií]tulo
  b[oö]l[uü]m серия эпизод выпуск tập
`)

/** Words that follow their number, as in "60. Bölüm". */
export const EPISODE_WORD_AFTER = anyOf('b[oö]l[uü]m blm серия выпуск rész díl')
export const SEASON_WORD_AFTER = anyOf('sezon сезон évad staffel temporada')

export const OF_WORD = anyOf('of de di von van sur из')

export const LESSON_WORD = anyOf('lesson lecture class session video lektion leçon lecci[oó]n lezione aula урок')
export const SECTION_WORD = anyOf('section chapter module unit week day part level kapitel chapitre m[oó]dulo')

/** Each list counts from one. */
export const NUMBER_WORDS: readonly (readonly string[])[] = [
  'one two three four five six seven eight nine ten eleven twelve',
  'first second third fourth fifth sixth seventh eighth ninth tenth',
  'un deux trois quatre cinq six sept huit neuf dix',
  'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx',
].map((list) => list.split(' '))

export const CJK_DIGITS = '〇一二三四五六七八九'

export const MONTHS = 'january february march april may june july august september october november december'.split(' ')

export const ARTICLES = wordSet('the a an le la les der die das el los il')

/** A title does not end in one of these, so the word after it still belongs to the title. */
export const JOINING_WORDS = wordSet('the a an of and in to for with my')

/** Tell remakes apart, as in "The Office (US)". */
export const COUNTRIES = wordSet('us uk au nz ca')

export const SITE_ENDING = anyOf('com org net info biz tv to cc ru io xyz ws lol vip')
