import { styleText } from 'node:util'
import { type Logger, pino } from 'pino'

interface LogEntry {
  level: string
  time: string
  msg?: string
  err?: { message?: string; stack?: string }
  [field: string]: unknown
}

const COLOURS: Record<string, 'green' | 'yellow' | 'red'> = {
  info: 'green',
  warn: 'yellow',
  error: 'red',
  fatal: 'red',
}
const LEVEL_WIDTH = 5

/** Logs to standard error: lines for people at a terminal, JSON for whatever else collects them. */
export function createLog(level: string, output: NodeJS.WriteStream = process.stderr): Logger {
  // A closed pipe or terminal must not stop the server.
  output.on('error', () => undefined)
  function write(json: string): void {
    output.write(output.isTTY ? `${readable(JSON.parse(json) as LogEntry, output.hasColors())}\n` : json)
  }
  const formatters = { level: (label: string): object => ({ level: label }) }
  return pino({ level, base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters }, { write })
}

export function readable({ level, time, msg, err, ...fields }: LogEntry, coloured: boolean): string {
  const clock = new Date(time).toLocaleTimeString('en-GB')
  const label = level.toUpperCase().padEnd(LEVEL_WIDTH)
  const cause = err?.message === msg ? undefined : err?.message
  const message = [msg, cause].filter(Boolean).join(': ')
  const details = Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`)
  const text = printable([message, ...details].join(' '))
  const line = `${clock} ${coloured ? styleText(COLOURS[level] ?? 'gray', label) : label} ${text}`

  // A warning is about the user's files or network. Only an error is a fault that a stack helps with.
  const stack = level === 'error' || level === 'fatal' ? (err?.stack ?? '') : ''
  const frames = stack.split('\n').filter((frame) => /^\s+at /.test(frame))
  return [line, ...frames.map(printable)].join('\n')
}

/** File names may hold line breaks and terminal escapes. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}
