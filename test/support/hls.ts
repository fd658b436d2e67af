// Makes small videos, streams them through the real engine, and decodes what comes out.
import { execFile } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import { promisify } from 'node:util'
import { pino } from 'pino'
import { expect, onTestFinished, vi } from 'vitest'
import type { HardwareChoice } from '../../server/media/encoders/candidates.ts'
import { HardwareEncoder } from '../../server/media/encoders/hardware-encoder.ts'
import { Ffmpeg } from '../../server/media/ffmpeg.ts'
import { spanOf, type Treatment } from '../../server/media/hls/plan.ts'
import { Rendition } from '../../server/media/hls/rendition.ts'
import { RunPool } from '../../server/media/hls/run-pool.ts'
import { SegmentCache } from '../../server/media/hls/segment-cache.ts'
import { indexedKeyframes, listPackets } from '../../server/media/keyframes/keyframes.ts'
import { probe, type Probe } from '../../server/media/probe.ts'
import { COPIED_VIDEO, planNamed } from '../../server/playback/renditions.ts'
import { LocalStorage } from '../../server/sources/local-storage.ts'
import type { Api } from './api.ts'
import { tempFolder } from './files.ts'

export const PROGRAMS = { ffmpeg: 'ffmpeg', ffprobe: 'ffprobe' }
export const NEVER = new AbortController().signal
export const H264 = '-c:v libx264 -preset veryfast -pix_fmt yuv420p'

let scratchFolder = ''
const probes = new Map<string, Probe>()

type RenditionOptions = Partial<Treatment> & { besideCopy?: boolean }

/** This module is shared between test files, and each one's folder is removed when it ends. */
function scratch() {
  if (!existsSync(scratchFolder)) scratchFolder = tempFolder()
  return scratchFolder
}

export const scratchFile = (name: string) => path.join(scratch(), `${randomUUID()}-${name}`)
export const picture = (seconds: number, more = 's=96x64:r=24') => `-f lavfi -i testsrc2=${more}:d=${seconds}`
export const tone = (seconds: number, rate = 48000) => `-f lavfi -i sine=r=${rate}:d=${seconds}`
export const watcher = (name: string) => ({ playbackId: name, signInId: name })
export const stored = (file: string) => ({
  storage: new LocalStorage(path.dirname(file), scratch()),
  path: path.basename(file),
})

async function output(program: string, args: string[]) {
  const options = { maxBuffer: 2 ** 28, encoding: 'buffer' } as const
  return (await promisify(execFile)(program, ['-v', 'error', ...args], options)).stdout
}

/** `recipe` is ffmpeg's arguments, separated by spaces. */
export async function encode(name: string, recipe: string) {
  const file = scratchFile(name)
  await output('ffmpeg', [...recipe.split(/\s+/), file])
  return file
}

/** A copy that is to be shown a quarter turn anticlockwise. ffmpeg 6 replaced the second spelling with the first. */
export function rotated(file: string) {
  return encode('b.mp4', `-display_rotation 90 -i ${file} -c copy`).catch(() =>
    encode('b.mp4', `-i ${file} -c copy -metadata:s:v rotate=90`),
  )
}

export async function saved(parts: Buffer[], name = 'joined.mp4') {
  const file = scratchFile(name)
  await fs.writeFile(file, Buffer.concat(parts))
  return file
}

export async function streamsOf(file: string) {
  return JSON.parse(String(await output('ffprobe', ['-show_streams', '-count_frames', '-of', 'json', file]))).streams
}

/** Decodes one stream to raw bytes and lists its frames' timestamps. Starting ffmpeg costs more than either. */
async function decode(file: string, options: string, format: string) {
  const listFile = scratchFile('frames.txt')
  const writing = (...target: string[]) => [...options.split(' '), '-f', ...target]
  const outputs = [...writing('framecrc', listFile), ...writing(format, '-')]
  const bytes = await output('ffmpeg', ['-copyts', '-threads', '1', '-i', file, ...outputs])
  const frames = String(await fs.readFile(listFile)).matchAll(/^0,\s*-?\d+,\s*(-?\d+),/gm)
  return { bytes, ticks: [...frames].map(([, ticks]) => Number(ticks)) }
}

/** Each decoded frame: its time, and its picture as 24x16 grey pixels. */
export async function framesOf(file: string) {
  const small = '-map 0:v:0 -fps_mode passthrough -enc_time_base 1:90000 -vf scale=24:16:flags=area,format=gray'
  const { bytes, ticks } = await decode(file, small, 'rawvideo')
  return ticks.map((tick, n) => ({ time: tick / 90000, pixels: bytes.subarray(n * 384, (n + 1) * 384) }))
}

/** Mono samples at 48 kHz, and the time of the first. */
export async function soundOf(file: string) {
  const { bytes, ticks } = await decode(file, '-map 0:a:0 -ac 1 -ar 48000', 'f32le')
  const samples = Array.from({ length: bytes.length / 4 }, (_, n) => bytes.readFloatLE(n * 4))
  return { samples, start: ticks[0]! / 48000 }
}

/** The time and a hash of each frame of sound, undecoded. */
export async function soundPackets(file: string) {
  const entries = ['-select_streams', 'a:0', '-show_data_hash', 'crc32', '-show_entries', 'packet=pts_time,data_hash']
  const { packets } = JSON.parse(String(await output('ffprobe', [...entries, '-of', 'json', file])))
  return (packets as Record<string, string>[]).map((one) => ({ time: Number(one.pts_time), hash: one.data_hash }))
}

/** The engine without a server around it, closed when the test ends. */
export function startEngine({
  encoders = 4,
  idleMs = 60_000,
  cacheBytes = 1e9,
  program = 'ffmpeg',
  choice = 'off' as HardwareChoice,
} = {}) {
  const log = pino({ level: 'silent' })
  const ffmpeg = new Ffmpeg({ ...PROGRAMS, ffmpeg: program })
  const hardware = new HardwareEncoder(ffmpeg, choice, log)
  const pool = new RunPool(ffmpeg, hardware, { encoders, idleMs, stallMs: 60_000 })
  const cacheFolder = scratchFile('segments')
  const cache = new SegmentCache(cacheFolder, cacheBytes, log)
  onTestFinished(() => pool.close())

  async function rendition(file: string, name: string, { besideCopy, ...treatment }: RenditionOptions = {}) {
    const input = `file:${file}`
    const found = probes.get(file) ?? (await probe(ffmpeg, input))
    probes.set(file, found)
    const keyframes =
      name === COPIED_VIDEO || besideCopy
        ? ((await indexedKeyframes(stored(file), found.container, found.video!)) ??
          (await listPackets(ffmpeg, input, found.video!.index)).keyframes)
        : null
    const span = spanOf(found, found.duration!, keyframes)
    const plan = planNamed(name, found, { span, keyframes, hardware: false, burn: null, ...treatment })
    return new Rendition(input, plan!, pool, cache)
  }
  return { ffmpeg, hardware, pool, cacheFolder, rendition }
}

/** Joins a whole rendition, in which every segment comes from a process of its own. */
export async function joinedFromSeparateRuns(file: string, name: string, options?: RenditionOptions) {
  const rendition = await startEngine().rendition(file, name, options)
  const segments = []
  for (const index of rendition.plan.timeline.starts.keys()) {
    segments.push(await rendition.segment(index, watcher('a'), NEVER))
    await rendition.close()
  }
  const joined = await saved([await rendition.init(watcher('a'), NEVER), ...segments])
  return { joined, plan: rendition.plan }
}

export async function fetchBytes(url: string | URL) {
  const response = await fetch(url)
  expect(response.status).toBe(200)
  return Buffer.from(await response.arrayBuffer())
}

/** The URLs of each rendition in a multivariant playlist, video first. */
export async function renditionsAt(url: string) {
  const master = String(await fetchBytes(url))
  const names = [...master.matchAll(/^[^#\n].*$/gm), ...master.matchAll(/(?<=URI=")[^"]+/g)]
  return Promise.all(
    names.map(async ([name]) => {
      const base = new URL(name, url)
      const segments = String(await fetchBytes(base)).match(/^[^#\n].*$/gm) ?? []
      return { init: new URL('init.mp4', base), segments: segments.map((segment) => new URL(segment, base)) }
    }),
  )
}

/** Adds a folder of films and waits for its scan. It may be called from a hook. */
export async function addFilms(api: Api, location: string): Promise<string> {
  const { id } = await api.mutate('addSource', { name: 'Films', location, category: 'MOVIES' })
  const open = '{ jobs(filter: { kinds: [SCAN], states: [QUEUED, RUNNING] }) { totalCount } }'
  await vi.waitUntil(async () => (await api.gql(open)).totalCount === 0, { timeout: 100_000 })
  return id
}
