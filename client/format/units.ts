const MINUTE = 60
const HOUR = 3600
const DAY = 86_400
const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB']

/** Keeps a figure and its unit on one line. */
function unbroken(text: string): string {
  return text.replaceAll(' ', '\u00a0')
}

/** Such as "1 h 52 min", "24 min" or "40 s". */
export function formatDuration(seconds: number): string {
  if (Math.round(seconds) < MINUTE) return unbroken(`${Math.max(1, Math.round(seconds))} s`)
  const allMinutes = Math.round(seconds / MINUTE)
  const hours = Math.floor(allMinutes / 60)
  const minutes = allMinutes % 60
  if (hours === 0) return unbroken(`${minutes} min`)
  return unbroken(minutes === 0 ? `${hours} h` : `${hours} h ${minutes} min`)
}

export function formatTimeLeft(seconds: number): string {
  return unbroken(`${formatDuration(seconds)} left`)
}

/** Such as "4:07" or "1:04:07". */
export function formatTime(seconds: number): string {
  const whole = Math.max(0, Math.floor(seconds))
  const hours = Math.floor(whole / 3600)
  const minutes = Math.floor(whole / 60) % 60
  const pad = (value: number): string => String(value).padStart(2, '0')
  return hours > 0 ? `${hours}:${pad(minutes)}:${pad(whole % 60)}` : `${minutes}:${pad(whole % 60)}`
}

export function formatSize(bytes: number): string {
  let value = bytes
  let unit = 0
  while (Math.round(value) >= 1000 && unit < SIZE_UNITS.length - 1) {
    value /= 1000
    unit++
  }
  const digits = unit > 0 && value < 10 ? 1 : 0
  return unbroken(`${value.toFixed(digits)} ${SIZE_UNITS[unit]}`)
}

export function formatAgo(time: string, now: number): string {
  const seconds = (now - Date.parse(time)) / 1000
  if (seconds < MINUTE) return 'just now'
  if (seconds < HOUR) return `${Math.floor(seconds / MINUTE)} min ago`
  if (seconds < DAY) return `${Math.floor(seconds / HOUR)} h ago`
  return `${formatCount(Math.floor(seconds / DAY), 'day')} ago`
}

/** Such as "3 Mar 2021", from YYYY-MM-DD, in any time zone. */
export function formatDate(day: string): string {
  const date = new Date(day)
  if (Number.isNaN(date.getTime())) return day
  return unbroken(date.toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' }))
}

/** Such as "3 Mar 2021, 14:05", in the device's time zone. */
export function formatDateTime(time: string): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })
}

export function formatExpiry(time: string | null): string {
  return time === null ? 'Never expires' : `Until ${formatDateTime(time)}`
}

/** Such as "1 file" or "2,500 files". */
export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

/** Joins those facts that are known. */
export function joinFacts(...facts: (string | number | null | undefined | false)[]): string {
  return facts.filter(Boolean).join(' · ')
}
