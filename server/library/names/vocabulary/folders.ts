import type { ExtraKind, NameCategory } from '../identity.ts'
import { wordSet } from './list.ts'

export const CATEGORY_FOLDERS: readonly (readonly [NameCategory, ReadonlySet<string>])[] = [
  [
    'MOVIES',
    wordSet(`
    movies movie films film cinema filme filmes filmy filmer peliculas pelis feature+films short+films
    фильмы кино 电影 電影 映画 영화
  `),
  ],
  [
    'SHOWS',
    wordSet(`
    tv shows tvshows tv+shows tv+show tvseries tv+series series series+tv serie+tv serien serier seriale television
    сериалы 电视剧 電視劇 ドラマ 드라마
  `),
  ],
  [
    'DOCUMENTARIES',
    wordSet(`
    docs documentaries documentary documentary+films docus doku dokus dokumentationen documentaires documentales
    documentari documentarios 纪录片
  `),
  ],
  ['DOCUMENTARY_SERIES', wordSet('documentary+series docuseries docu+series doc+series documentary+shows')],
  ['ANIME', wordSet('anime animes anime+series anime+shows anime+movies anime+films аниме アニメ 动漫')],
  ['COURSES', wordSet('courses course tutorials lectures lessons classes training learning kurse cours cursos corsi')],
  ['OTHER', wordSet('home+videos home+video home+movies homevideos family+videos personal camera camera+roll dcim')],
]

/** Folders that hold anything, and so say nothing about what is in them. */
export const GENERIC_FOLDERS = wordSet(`
  videos video vids media multimedia library libraries downloads download downloaded torrents usenet complete completed
  incomplete incoming unsorted sorted new old misc mixed various other others stuff temp tmp files folder data storage share
  shared public nas server mnt srv var volume volumes home users desktop documents drive disk backup archive uploads
  kids children childrens cartoons plex jellyfin emby kodi velour recordings watched unwatched to+watch collection collections
`)

/** Words that may stand beside a folder word without making a title of it, as in "Kids Movies" or "4K Films". */
export const FOLDER_QUALIFIERS = wordSet('my our all kids childrens family new old 4k uhd hd sd 3d 1080p 2160p and')

export const SPECIALS_FOLDERS = wordSet('specials special ova ovas')
export const SAMPLE_FOLDERS = wordSet('sample samples')
export const DISC_FOLDERS = wordSet('video+ts bdmv stream')

export const EXTRAS_FOLDERS: ReadonlyMap<string, ExtraKind> = new Map([
  ['extras', 'OTHER'],
  ['extra', 'OTHER'],
  ['bonus', 'OTHER'],
  ['bonus features', 'OTHER'],
  ['special features', 'OTHER'],
  ['other', 'OTHER'],
  ['backdrops', 'OTHER'],
  ['theme music', 'OTHER'],
  ['trailers', 'TRAILER'],
  ['behind the scenes', 'BEHIND_THE_SCENES'],
  ['deleted scenes', 'DELETED_SCENE'],
  ['interviews', 'INTERVIEW'],
  ['scenes', 'SCENE'],
  ['featurettes', 'FEATURETTE'],
  ['shorts', 'SHORT'],
  ['clips', 'CLIP'],
])

/** Extras folders whose names people also give to whole collections. */
export const COLLECTION_FOLDERS = wordSet('other trailers interviews scenes shorts clips')

export const EXTRAS_SUFFIXES: ReadonlyMap<string, ExtraKind> = new Map([
  ['trailer', 'TRAILER'],
  ['teaser', 'TRAILER'],
  ['behindthescenes', 'BEHIND_THE_SCENES'],
  ['deleted', 'DELETED_SCENE'],
  ['deletedscene', 'DELETED_SCENE'],
  ['interview', 'INTERVIEW'],
  ['scene', 'SCENE'],
  ['featurette', 'FEATURETTE'],
  ['short', 'SHORT'],
  ['clip', 'CLIP'],
  ['extra', 'OTHER'],
  ['other', 'OTHER'],
])
