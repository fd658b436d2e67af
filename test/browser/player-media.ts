import fs from 'node:fs'
import path from 'node:path'
import { pgs } from '../support/bitmap-subtitles.ts'
import { put, tempFolder } from '../support/files.ts'
import { ffmpeg } from '../support/media.ts'

/** Each colour lasts long enough for a slow machine to look at it. */
export const COLOUR_SECONDS = 40

const H264 = ['-c:v', 'libx264', '-preset', 'ultrafast', '-pix_fmt', 'yuv420p', '-g', '24']
const DIRECT = [...H264, '-c:a', 'aac', '-movflags', '+faststart']
const REMUX = [...H264, '-c:a', 'ac3']

function makeFilm(file: string, codecs: string[], colours = ['red', 'lime', 'blue'], size = '160x90') {
  const scenes = colours.map((colour, n) => `color=${colour}:s=${size}:r=12:d=${COLOUR_SECONDS}[s${n}];`)
  const picture = `${scenes.join('')}${colours.map((_, n) => `[s${n}]`).join('')}concat=n=${colours.length}`
  const sound = `anullsrc=r=48000:cl=mono:d=${COLOUR_SECONDS * colours.length}`
  return ffmpeg(['-f', 'lavfi', '-i', picture, '-f', 'lavfi', '-i', sound, ...codecs, '-b:a', '32k'], file)
}

function cutShort(file: string, share: number) {
  put(file, fs.readFileSync(file).subarray(0, fs.statSync(file).size * share))
}

const CHAPTERS = [
  ';FFMETADATA1',
  '[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=45\ntitle=Intro',
  '[CHAPTER]\nTIMEBASE=1/1\nSTART=45\nEND=80\ntitle=The <b>story</b>',
  '[CHAPTER]\nTIMEBASE=1/1\nSTART=80\nEND=120\ntitle=Credits\n',
].join('\n')

/** Blue letters on a film that is red. */
const STYLED = `[Script Info]
ScriptType: v4.00+
PlayResX: 160
PlayResY: 90

[V4+ Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, Outline, Alignment
Style: Default,Arial,60,&H00FF0000,0,5

[Events]
Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
Dialogue: 0,0:00:00.00,0:01:00.00,Default,,0,0,0,,Hallo
`

/** 480p and heavier than the rung below, with silence in English, a tone in German, and four subtitle files. */
async function makeRichFilm(folder: string) {
  const sources = ['color=red:s=854x480:r=6:d=60', 'anullsrc=r=48000:cl=mono:d=60', 'sine=r=48000:d=60']
  const inputs = sources.flatMap((source) => ['-f', 'lavfi', '-i', source])
  const tracks = '-map 0 -map 1 -map 2 -metadata:s:a:0 language=eng -metadata:s:a:1 language=ger'.split(' ')
  const padding = ['-g', '12', '-b:v', '1500k', '-x264-params', 'filler=1:vbv-maxrate=1500:vbv-bufsize=1500']
  await ffmpeg([...inputs, ...tracks, ...DIRECT, ...padding, '-b:a', '24k'], path.join(folder, 'Rich (2007).mp4'))
  const cue = (text: string) => `1\n00:00:00,000 --> 00:01:00,000\n${text}\n`
  put(path.join(folder, 'Rich (2007).en.srt'), cue('Hello <img src=x onerror="throw 1">there'))
  put(path.join(folder, 'Rich (2007).fr.srt'), Buffer.from(cue('Un été à la mer'), 'latin1'))
  put(path.join(folder, 'Rich (2007).de.ass'), STYLED)
  put(path.join(folder, 'Rich (2007).es.sup'), pgs([0, 59]))
}

export async function makeFilms(root: string) {
  const at = (name: string) => path.join(root, name)
  const direct = await makeFilm(at('Direct (2001).mp4'), DIRECT)
  const copy = (name: string, ...options: string[]) => ffmpeg(['-i', direct, ...options, '-c', 'copy'], at(name))
  await makeFilm(at('Remux (2002).mkv'), REMUX)
  await makeFilm(at('Transcode (2003).avi'), ['-c:v', 'mpeg4', '-c:a', 'mp2'])
  await copy('Parts (2004)/Parts (2004) - part1.mp4', '-t', String(COLOUR_SECONDS))
  await makeFilm(at('Parts (2004)/Parts (2004) - part2.mkv'), REMUX, ['blue'])
  await copy('Spoilt (2005).mp4', '-t', '30')
  cutShort(await makeFilm(at('Cut (2006).mkv'), REMUX, ['blue', 'red']), 0.25)
  cutShort(await copy('Torn (2008).mp4', '-movflags', '+faststart'), 0.75)
  await makeRichFilm(at('Rich (2007)'))
  await copy('Twice (2009)/Twice (2009) - Long.mp4', '-t', '100')
  await makeFilm(at('Twice (2009)/Twice (2009) - Short.mkv'), REMUX, ['blue'], '128x72')
  return direct
}

export async function makeShow(root: string, film: string) {
  const chapters = put(path.join(tempFolder(), 'chapters.txt'), CHAPTERS)
  const episode = (n: number) => path.join(root, `Harbour/Season 1/Harbour S01E0${n}.mp4`)
  await ffmpeg(['-i', film, '-i', chapters, '-map_chapters', '1', '-c', 'copy'], episode(1))
  await makeFilm(episode(2), DIRECT, ['blue'])
}
