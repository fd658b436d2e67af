import fc from 'fast-check'
import { expect, test } from 'vitest'
import { VelourError } from '../../../server/errors.ts'
import { withUsualEventFormat } from '../../../server/media/subtitles/ass.ts'
import { toAss, toWebVtt } from '../../../server/media/subtitles/convert.ts'
import { timestampOf } from '../../../server/media/subtitles/cues.ts'

const FIRST = '00:00:01.000 --> 00:00:02.500'
const SECOND = '00:00:03.000 --> 00:00:04.000'
const CLEAN = '1\n00:00:01,000 --> 00:00:02,500\nOne\nand more\n\n2\n00:00:03,000 --> 00:00:04,000\nTwo\n'
const SEEDED = { seed: 4, numRuns: 300 }

const cuesOf = (text: string, timing = {}) => toWebVtt(text, timing).split('\n\n').slice(1, -1)
const script = (...texts: string[]) =>
  [
    '[V4+ Styles]\nFormat: Name, Italic, Alignment\nStyle: Default,0,2\nStyle: Thought,-1,8',
    '[Events]\nFormat: Layer, Start, End, Style, Text\nComment: 0,0:00:00.00,0:00:01.00,Default,A note',
    ...texts.map((text) => `Dialogue: 0,0:00:01.00,0:00:02.50,${text}`),
  ].join('\n')

test.each([
  ['nothing wrong', CLEAN],
  ['CR LF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['CR CR LF', CLEAN.replaceAll('\n', '\r\r\n')],
  ['a blank line after each', CLEAN.replaceAll('\n', '\n\n')],
  ['no blank line', CLEAN.replace('\n\n', '\n')],
  ['no numbers', CLEAN.replace(/^\d\n/gm, '')],
  ['wrong numbers', CLEAN.replace(/^\d$/gm, '77')],
  ['numbers beside the times', CLEAN.replace(/^(\d)\n/gm, '$1 ')],
  ['padded lines', CLEAN.replaceAll('\n', ' \t\n ')],
  ['dots', CLEAN.replaceAll(',', '.')],
  ['colons', CLEAN.replaceAll(',', ':')],
  ['short fields', CLEAN.replaceAll('00:00:0', '0:0:').replaceAll(',000', '').replace(',500', ',5')],
  ['long fields', CLEAN.replaceAll('00:00:', '000:00:').replace(',500', ',500000')],
  ['a short arrow', CLEAN.replaceAll(' --> ', '->')],
  ['coordinates', CLEAN.replace(',500', ',500 X1:10 X2:20')],
  ['the wrong order', CLEAN.split('\n\n').reverse().join('\n\n')],
  ['an end-of-file mark', `${CLEAN}\x1a\0`],
  ['WebVTT inside', `WEBVTT\n\nfirst\n${FIRST}\nOne\nand more\n\nNOTE a\nb\n\nsecond\n${SECOND}\nTwo`],
  ['SubViewer inside', '00:00:01.00,00:00:02.50\nOne[br]and more\n\n00:00:03.00,00:00:04.00\nTwo'],
  ['MicroDVD inside', '{1}{1}10.000\n{10}{25}One|and more\n{30}{40}Two'],
])('reads a file with %s', (_name, text) => {
  expect(cuesOf(text)).toEqual([`${FIRST}\nOne\nand more`, `${SECOND}\nTwo`])
})

test.each([
  ['1984', '\n1984'],
  ['It was\n1984', '\nIt was\n1984'],
  ['<I>a\n\nb</I> <b><u>c', '\n<i>a\nb</i> <b><u>c</u></b>'],
  ['{\\an8}<font color="red">a</font>', ' line:0\na'],
  ['{\\an4\\i1}a{\\i0} {b}', ' line:50%,center align:left\n<i>a</i> {b}'],
  ['a --> b & 2<3 &amp; &lt;i&gt; &#233;', '\na --&gt; b &amp; 2&lt;3 &amp; &lt;i&gt; é'],
  ['<sighs> <script>a</script><img src=x>', '\n&lt;sighs&gt; a&lt;img src=x&gt;'],
  ['<v Ann>a<00:00:02.000><c.loud>b</c><br/>c', '\nab\nc'],
])('writes the text %j', (text, written) => {
  expect(cuesOf(`1\n${FIRST}\n${text}\n\n2\n${SECOND}\nTwo`)[0]).toBe(FIRST + written)
})

test('keeps valid cue settings, and brings old ones up to date', () => {
  const [cue] = cuesOf(`WEBVTT\n\n${FIRST} align:middle position:20%,start line:-2 size:900% region:a\na`)
  expect(cue).toBe(`${FIRST} line:-2 position:20%,line-left align:center\na`)
})

test.each([
  [['Default,a, b{note}\\Nc\\hd <i>'], ['\na, b\nc\u00a0d &lt;i&gt;']],
  [['Thought,a{\\i0\\b700\\blur2} b{\\r} c'], [' line:0\n<i>a</i> <b>b</b> <i>c</i>']],
  [['Default,{\\a7\\pos(1,2)}a'], [' line:0 align:right\na']],
  [['Default,{\\p1}m 0 0 l 1 1', 'Default,{\\p1}m 0 0{\\p0}a', 'Default,{\\bord3}a'], ['\na']],
])('reads the ASS dialogue %j', (texts, written) => {
  expect(cuesOf(script(...texts))).toEqual(written.map((text) => FIRST + text))
})

test('reads a script from Matroska whose header names too few fields', () => {
  expect(cuesOf(withUsualEventFormat(script('Thought,Ann,0,0,0,,a')))).toEqual([`${FIRST} line:0\n<i>a</i>`])
})

test("counts MicroDVD in the video's frames", () => {
  expect(cuesOf('{50}{125}{y:i}a|b', { frameRate: 50 })).toEqual([`${FIRST}\n<i>a</i>\nb`])
})

test('shifts cues, never to before 0, and mends one that ends before it starts', () => {
  expect(cuesOf(CLEAN, { shift: -3500 })).toEqual(['00:00:00.000 --> 00:00:00.500\nTwo'])
  expect(cuesOf('00:00:05,000 --> 00:00:01,000\na')).toEqual(['00:00:05.000 --> 00:00:07.000\na'])
})

test('shifts a script and changes nothing else, or makes one from another format', () => {
  const original = script('Thought,{\\pos(1,2)}a, b')
  expect(toAss(original, { shift: 1000 })).toBe(original.replace('01.00,0:00:02.50', '02.00,0:00:03.50'))
  expect(cuesOf(toAss(CLEAN))).toEqual(cuesOf(CLEAN))
})

test.each(['', 'WEBVTT\n', '<html>Not found</html>'])('refuses %j, which has no cue', (text) => {
  expect(() => toWebVtt(text)).toThrow(/hold no cue/)
  expect(toWebVtt(text, { mayBeEmpty: true })).toBe('WEBVTT\n\n')
})

// Work that grew with the square of these lengths would outlast the test's time limit.
test.each(['{', '{\\', '<', '<a ', ' ', '\r', '1', '0:', '&', ',', '|'])('gets through a long run of %j', (piece) => {
  const flood = `a${piece.repeat(100_000)}b`
  for (const text of [`${FIRST}\n${flood}`, script(`Default,${flood}`), `{1}{9}${flood}`]) {
    expect(cuesOf(text)).toHaveLength(1)
  }
})

test('generated cues survive, however the file is laid out', () => {
  const words = fc.stringMatching(/^[a-zé日,.!?]{1,8}( [a-z\d]{1,8}){0,3}$/)
  const cue = fc.record({ start: fc.nat(4e8), length: fc.nat(9000), lines: fc.array(words, { minLength: 1 }) })
  const layout = fc.record({
    ending: fc.constantFrom('\n', '\r\n', '\r', '\r\r\n', '\n\n'),
    gap: fc.nat(3),
    numbered: fc.boolean(),
  })
  const property = fc.property(fc.array(cue, { minLength: 1 }), layout, (cues, { ending, gap, numbered }) => {
    const block = ({ start, length, lines }: (typeof cues)[0]) =>
      [`${timestampOf(start)} --> ${timestampOf(start + length)}`, ...lines].join('\n')
    const file = cues.map((one, index) => (numbered ? `${index}\n` : '') + block(one)).join('\n'.repeat(gap + 1))
    expect(cuesOf(file.replaceAll('\n', ending))).toEqual(cues.toSorted((a, b) => a.start - b.start).map(block))
  })
  fc.assert(property, SEEDED)
})

test('any text gives a clear error, or WebVTT with no markup but the allowed tags', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('\n', '\n\n', '\r', '-->', '--', '>', '<', '&', '&#10;', '&#13;', '&#xd800;', '&lt;', '\\N', '|'),
    fc.constantFrom('<i>', '</i>', '<b>', '<script>', '</script>', '{\\i1}', '{\\p1}', '{\\an9}', '{', '}', ' line:'),
    fc.constantFrom(`\n${FIRST}`, `\n${SECOND}\n`, '\n-0:1 --> 9999:999:999', '\n{5}{9}', `\n${script('Default,')}`),
  )
  const property = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
    let written
    try {
      written = toWebVtt(pieces.join(''))
    } catch (error) {
      expect(error).toBeInstanceOf(VelourError)
      return
    }
    const [header, ...blocks] = written.split('\n\n').slice(0, -1)
    expect(header).toBe('WEBVTT')
    for (const block of blocks) {
      const [times, ...lines] = block.split('\n')
      expect(times).toMatch(/^\d{2,}(:[0-5]\d){2}\.\d{3} --> \d{2,}(:[0-5]\d){2}\.\d{3}( [a-z]+:[\w%,.-]+)*$/)
      let text = lines.join('\n')
      for (const tag of 'ubi') text = text.replace(new RegExp(`<${tag}>([^<]+)</${tag}>`, 'g'), '$1')
      expect(text).not.toMatch(/[<>\r\0]|&(?!amp;|lt;|gt;)/)
    }
  })
  fc.assert(property, SEEDED)
})
