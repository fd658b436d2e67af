import { type CustomSource, Input, type InputFormat, Logging, LogLevel } from 'mediabunny'

// It would print a warning for each odd file, none of which names the file.
Logging.level = LogLevel.Silent

export function quietInput(source: CustomSource, formats: InputFormat[]): Input {
  return new Input({ source, formats })
}
