#!/usr/bin/env node
import { CommanderError } from 'commander'
import { VelourError } from '../errors.ts'
import { complaint, velourProgram } from './program.ts'

try {
  await velourProgram().parseAsync()
} catch (error) {
  // Commander has already said its piece, which may be the help or the version.
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode
  } else {
    console.error(error instanceof VelourError ? complaint(error.message) : error)
    process.exit(1)
  }
}
