import fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { decodeText } from '../../server/media/text-encoding.ts'

const RUSSIAN = 'Сегодня вечером мы пойдём в старую гавань смотреть на корабли.'
const GREEK = 'Άκου, απόψε θα πάμε στο παλιό λιμάνι για να δούμε τα πλοία.'
const JAPANESE = '今夜は古い港へ船を見に行きましょう。'
const LEGACY = [
  ['windows-1252', 'fre', 'Ce soir, nous irons à la jetée où l’été s’achève.'],
  ['windows-1252', 'es', '¿Mañana irás al puerto, señor?'],
  ['windows-1252', 'de', 'Die Möwe grüßt.'],
  ['iso-8859-15', 'fr', 'Ma sœur a le cœur à la fête, déjà pour 5 €.'],
  ['koi8-u', 'uk', 'Сьогодні ввечері ми їдемо в порт, де є кораблі.'],
  ['windows-1250', 'cze', 'Dnes večer půjdeme do přístavu a podíváme se na lodě.'],
  ['iso-8859-2', 'pl', 'Dziś wieczorem pójdą do portu oglądać łodzie.'],
  ['windows-1251', 'rus', RUSSIAN],
  ['koi8-r', 'ru', RUSSIAN],
  ['windows-1253', 'gre', GREEK],
  ['iso-8859-7', 'el', GREEK],
  ['windows-1254', 'tur', 'Bu akşam eski limana gidip ışıkları ve dağları göreceğiz.'],
  ['windows-1255', 'heb', 'הערב נלך לנמל הישן לראות את האוניות.'],
  ['windows-1256', 'ara', 'سنذهب الليلة إلى الميناء القديم لمشاهدة السفن.'],
  ['windows-1257', 'lav', 'Šovakar mēs iesim uz veco ostu skatīties kuģus un ļaudis.'],
  ['windows-874', 'tha', 'คืนนี้เราจะไปดูเรือที่ท่าเรือเก่า'],
  ['windows-1258', 'vie', 'Tô\u0301i nay chúng ta se\u0303 đi ra bê\u0301n ca\u0309ng xưa.'],
  ['shift_jis', 'jpn', JAPANESE],
  ['euc-jp', 'ja', JAPANESE],
  ['gb18030', 'chi', '今天晚上我们要去老港口看船，你也一起来吧。'],
  ['big5', 'zh-TW', '今天晚上我們要去老港口看船，你也一起來吧。'],
  ['euc-kr', 'kor', '오늘 밤 우리는 배를 보러 오래된 항구에 갑니다.'],
] as const

it.each(LEGACY)('reads %s, with and without the hint %s', (encoding, language, text) => {
  const bytes = iconv.encode(text, encoding)
  expect([decodeText(bytes, { language }), decodeText(bytes)]).toEqual([text.normalize(), text.normalize()])
})

it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('reads %s with and without a mark', (encoding) => {
  for (const text of ['plain', RUSSIAN, `1\r\n${JAPANESE}\r\n`]) {
    for (const addBOM of [true, false]) expect(decodeText(iconv.encode(text, encoding, { addBOM }))).toBe(text)
  }
})

it.each([
  ['UTF-8', 'windows-1252', 'Amélie'],
  ['ISO-8859-1', 'utf-8', 'Amélie'],
  ['UTF-16', 'utf-8', 'Amélie'],
  ['ISO-8859-1', 'windows-1251', RUSSIAN],
  ['nonsense', 'windows-1252', 'Léon'],
  ['windows-1250', 'windows-1250', 'Koń'],
])('reads XML that declares %s and is %s', (declared, encoding, title) => {
  const xml = `<?xml version="1.0" encoding="${declared}"?><title>${title}</title>`
  expect(decodeText(iconv.encode(xml, encoding))).toBe(xml)
})

it('is not misled by a wrong hint or a cut, and obeys an override', () => {
  expect(decodeText(iconv.encode(RUSSIAN, 'windows-1251'), { language: 'eng' })).toBe(RUSSIAN)
  expect(decodeText(Buffer.from('Привет').subarray(0, -1))).toBe('Приве\ufffd')
  expect(decodeText(Buffer.from([0xe9]), { encoding: 'windows-1251' })).toBe('й')
  expect(() => decodeText(Buffer.from('a'), { encoding: 'klingon' })).toThrow('no text encoding called "klingon"')
})

it('leaves the characters of Unicode text as they are', () => {
  expect(decodeText(Buffer.from('\u095b e\u0301'))).toBe('\u095b e\u0301')
})

it('gives text for any bytes and any hint', () => {
  const decodes = (bytes: Uint8Array, language: string) =>
    typeof decodeText(Buffer.from(bytes), { language }) === 'string'
  fc.assert(fc.property(fc.uint8Array({ maxLength: 80 }), fc.string(), decodes), { seed: 1, numRuns: 200 })
})
