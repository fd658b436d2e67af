import { anyOf, wordSet } from './list.ts'

/** Words that say how a file was made and that titles do not use. */
export const TECHNICAL_WORDS = wordSet(`
  bluray blueray bd bdr bdmv bdremux bdmux brmux remux uhd ultrahd fullhd fhd qhd hddvd dvd dvdr dvdscr dvdmux dvdivx hdtv ahdtv pdtv sdtv
  uhdtv dsr dvb dtv webdl webhd webuhd webcap webmux dlmux hdlight mhd hdcam hdts hdtc telesync telecine screener bdscr
  vhs laserdisc ntsc secam xvid divx avc hevc av1 vp7 vp8 vp9 vc1 mpeg mpeg2 mpeg4 hi10 hi10p hdr hdr10 sdr dovi hfr
  sbs hsbs aac ac3 ac3d eac3 dts dtshd dtses truehd flac mp3 lpcm mkv mp4 amzn dsnp hmax atvp netflixhd netflixuhd
  itunes hditunes vostfr vost truefrench subfrench vff vfq vfi vf2 fastsub swissgerman multisub multisubs esub esubs
  swesub nlsubs engsub subita dublado legendado subtitulado hdc dvbrip hardsub readnfo nfofix dirfix yify rarbg
`)

export const TECHNICAL_PATTERN = new RegExp(
  `^${anyOf(String.raw`
    (?:bd|hd|fhd|uhd)?(?:240|288|360|368|480|540|576|720|900|1080|1440|2160|4320)[pi](?:\d\d)?  \d{3,4}[x×]\d{3,4}p?
    (?:bd|hd)(?:720|1080)  [248]k  [xh]26[3-6]  (?:hdtv|xvid)\w+  (?:8|10|12)bits?  \d{2,3}fps  [2678]ch  dvd[59]  bd(?:25|50)
    (?:bd|br|blu|dvd|hd|hdtv|tv|web|webdl|vhs|sat|cam|dsr?|dvb|ppv|vod|uhd|ld)rip  (?:aac|ddp?|dts|flac)[2-7]
  `)}$`,
)

/** Tags that a separator splits in two. */
export const TECHNICAL_PAIRS = wordSet(`
  web+dl web+rip web+dlrip blu+ray hd+dvd hd+tv hd+rip br+rip tv+rip h+264 h+265 x+264 x+265 vc+1 10+bit 8+bit dual+audio
  multi+audio multi+subs dolby+vision half+sbs eng+sub eng+subs eng+dub audio+latino
`)

/** Ordinary words that count as tags only beside other tags. */
export const RELEASE_WORDS = wordSet(`
  french german spanish italian russian dutch flemish swedish danish norwegian finnish polish czech hungarian portuguese
  catalan greek hebrew arabic romanian ukrainian thai vietnamese mandarin cantonese
  turkish japanese korean chinese hindi tamil telugu castellano latino español français deutsch nordic multi dual
  eng ita fre ger rus ukr jpn esp fr vf vo dl dubbed subbed subs proper repack rerip internal doku docu hd hq ws
  extended unrated uncut uncensored remastered theatrical imax 3d v2 v3 v4 720 1080 2160
`)

/** Words so common in titles that they count as tags only in capitals, or inside brackets. */
export const SHOUTED_WORDS = wordSet(`
  web cam ts tc scr r5 pal sd dc se ee ce real limited festival complete convert retail final custom hybrid restored stv
  english sub dub raw en de es pl nl cz md ld hc nf dv fs int line atmos ova oav chs cht gb big5 tv
`)

/** Patterns over lower-case words without apostrophes, each with the edition's usual spelling. */
export const EDITIONS: readonly (readonly [pattern: string, name: string])[] = [
  ['directors? (?:definitive )?(?:cut|edition|version)', "Director's Cut"],
  ['extended(?: cut| edition| version)?|version longue|langfassung', 'Extended'],
  ['theatrical(?: cut| edition| version)?|kinofassung', 'Theatrical'],
  ['unrated(?: cut| edition| version)?', 'Unrated'],
  ['uncut(?: edition| version)?', 'Uncut'],
  ['uncensored', 'Uncensored'],
  ['remastered(?: edition| version)?', 'Remastered'],
  ['imax(?: edition| enhanced)?', 'IMAX'],
  ['(?:the )?final cut', 'Final Cut'],
  ['ultimate (?:fan )?(?:cut|edition|collection)', 'Ultimate Edition'],
  ['(?:special|diamond|platinum|signature) edition', 'Special Edition'],
  ['collectors? edition|edition collector', "Collector's Edition"],
  ['(?:\\d{1,3}th )?anniversary edition|\\d{1,3}th anniversary', 'Anniversary Edition'],
  ['limited edition', 'Limited Edition'],
  ['deluxe edition', 'Deluxe Edition'],
  ['definitive (?:cut|edition)', 'Definitive Edition'],
  ['despecialized(?: edition)?', 'Despecialized'],
  ['assembly cut', 'Assembly Cut'],
  ['criterion(?: collection| edition)?', 'Criterion'],
  ['alternat(?:e|ive) (?:cut|version)', 'Alternative Cut'],
  ['international (?:cut|version)', 'International Cut'],
  ['fan edit', 'Fan Edit'],
  ['open matte', 'Open Matte'],
]

export const FILE_EXTENSIONS = wordSet(`
  mkv mp4 m4v avi mov wmv flv ts m2ts mts mpg mpeg m2v ogv ogm 3gp 3g2 webm vob iso divx rm rmvb asf f4v mk3d wtv strm
  nfo srt sub idx ass nzb torrent
`)
