import type { ChapterFragment } from '../../api/generated/graphql.ts'

/** With less than this left there is nothing to skip, and a seek that lands a little early must not offer it again. */
const LEAST_SKIP_SECONDS = 1

export function chapterAt(chapters: ChapterFragment[], time: number): ChapterFragment | undefined {
  return chapters.findLast(({ start, end }) => start <= time && time < end)
}

export function skippableAt(chapters: ChapterFragment[], time: number): ChapterFragment | undefined {
  const chapter = chapterAt(chapters, time)
  return chapter?.kind && chapter.end - time > LEAST_SKIP_SECONDS ? chapter : undefined
}
