/** `end` is the last byte, as in HTTP. */
export type RangeAnswer = { status: 200 | 206; start: number; end: number } | { status: 416 }

/** As RFC 9110 asks. A header that is malformed, or wants several ranges, is ignored. */
export function answerRange(header: string | null, size: number): RangeAnswer {
  const whole = { status: 200, start: 0, end: size - 1 } as const
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/i.exec(header?.trim() ?? '') ?? []
  if (first === '' && last === '') return whole
  if (first !== '' && last !== '' && Number(last) < Number(first)) return whole

  const start = first === '' ? Math.max(0, size - Number(last)) : Number(first)
  const end = first === '' || last === '' ? size - 1 : Math.min(Number(last), size - 1)
  return start < size ? { status: 206, start, end } : { status: 416 }
}
