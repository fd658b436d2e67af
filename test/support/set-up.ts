import os from 'node:os'
import { afterAll } from 'vitest'
import { cleanUpAfterFile } from './clean-up.ts'
import './compile-once.ts'
import './hash-once.ts'

// The other tests keep every core busy, so a niced ffmpeg could wait for minutes. test/faults/rig.ts does the same
// for servers in a process of their own.
os.setPriority = () => {}

afterAll(cleanUpAfterFile)
