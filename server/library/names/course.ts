import { findCodedMark } from './episodes/coded.ts'
import { findWordedMark } from './episodes/worded.ts'
import { blankIdentity, type Identity } from './identity.ts'
import type { Name } from './name.ts'
import { namedFolders, type Folder } from './path.ts'
import { readable } from './text.ts'
import { findTitleEnd, tidyTitle } from './title.ts'
import { versionLabelOf } from './versions.ts'
import { GAP } from './vocabulary/list.ts'
import { LESSON_WORD, SEASON_WORD, SECTION_WORD } from './vocabulary/words.ts'
import { findYear } from './years.ts'

interface Lesson {
  section: number | null
  number: number
  /** What precedes the number, in "Course - 01 - Lesson". */
  course: string
  end: number
}

const LEADING = new RegExp(
  String.raw`^(?:(?:${LESSON_WORD}|${SECTION_WORD})${GAP})?(?:(\d{1,2})[.-](?=\d{1,2}\b))?(\d{1,3})(?![\d\p{L}])`,
  'iu',
)
const INNER = new RegExp(String.raw`(?: - |[ .]${LESSON_WORD}${GAP})(\d{1,3})(?![\d\p{L}])`, 'iu')
const SECTION = new RegExp(
  String.raw`^(?:(?:${SECTION_WORD}|${SEASON_WORD})${GAP}(\d{1,3})\b|(0\d{1,2})\b|(\d{1,3})(?:$|[.)]| ?- ))`,
  'iu',
)
const PLAINLY_NUMBERED = new RegExp(
  String.raw`^(?:(?:${LESSON_WORD}${GAP}\d{1,3}\b)|(?:0\d{1,2}[ .-]|\d{1,3}(?:[.)] | ?- )|\d{1,2}[.-]\d{1,2} )\P{L}*\p{L})`,
  'iu',
)

/** "01 - Introduction", "3. Loops" or "Lesson 4", but not "12 Angry Geese" or a camera's "Video 4". */
export function looksLikeLesson(name: Name): boolean {
  return PLAINLY_NUMBERED.test(name.text) && !/^video/i.test(name.text)
}

/** A course is a series named by its folder; numbered folders inside it are its sections. */
export function readCourse(name: Name, folders: Folder[]): Identity {
  const named = namedFolders(folders)
  const firstPlain = named.findIndex((folder) => !SECTION.test(folder.name.text))
  const courseIndex = firstPlain < 0 ? named.length - 1 : firstPlain
  const course = named[courseIndex]?.name
  const section = named[courseIndex - 1]?.name.text ?? ''
  const sectionMatch = SECTION.exec(section)
  const lesson = findLesson(name.text)
  const start = lesson?.end ?? 0
  const end = findTagsStart(name, start)
  return {
    ...blankIdentity('episode', 'COURSES'),
    ...(course ? readCourseFolder(course) : { title: lesson?.course ?? '' }),
    season: sectionMatch ? Number(sectionMatch[1] ?? sectionMatch[2] ?? sectionMatch[3]) : (lesson?.section ?? null),
    seasonTitle: sectionMatch ? readable(section.slice(sectionMatch[0].length)) || readable(section) : null,
    episodes: lesson ? [lesson.number] : [],
    episodeTitle: readable(name.text.slice(start, end)) || null,
    versionLabel: versionLabelOf(name.text, end, null),
  }
}

function readCourseFolder(name: Name): Pick<Identity, 'title' | 'year'> {
  // "Excel 2019" is a title.
  const found = findYear(name)
  const year = found?.bracketed ? found : null
  return { title: tidyTitle(name, year?.start ?? findTagsStart(name, 0)), year: year?.year ?? null }
}

/** Lessons can be about MP4 or HDR, so only a resolution shows that tags are present. */
function findTagsStart(name: Name, from: number): number {
  const hasResolution = name.tokens.some((token) => token.technical && /^\d+p$/.test(token.word))
  return hasResolution ? findTitleEnd(name, from, name.text.length) : name.text.length
}

function findLesson(text: string): Lesson | null {
  const leading = LEADING.exec(text)
  if (leading) {
    return {
      section: leading[1] ? Number(leading[1]) : null,
      number: Number(leading[2]),
      course: '',
      end: leading[0].length,
    }
  }
  const mark = findCodedMark(text) ?? findWordedMark(text)
  if (mark) {
    return {
      section: mark.season,
      number: mark.numbers[0] ?? 0,
      course: readable(text.slice(0, mark.start)),
      end: mark.end,
    }
  }
  const inner = INNER.exec(text)
  if (!inner) return null
  return {
    section: null,
    number: Number(inner[1]),
    course: readable(text.slice(0, inner.index)),
    end: inner.index + inner[0].length,
  }
}
