// @module-tag slow
import fs from 'node:fs/promises'
import { beforeAll, expect, test } from 'vitest'
import { candidatesFor } from '../../../server/media/encoders/candidates.ts'
import { encoderOptions } from '../../../server/media/encoders/encoder-options.ts'
import { encode, framesOf, H264, NEVER, picture, saved, scratchFile, startEngine, watcher } from '../../support/hls.ts'

const NODE = '/dev/dri/renderD128'
let film: string

beforeAll(async () => {
  film = await encode('a.mkv', `${picture(8)} ${H264} -g 24`)
})

test.each([
  ['auto', 'linux', [], ''],
  ['auto', 'linux', ['/dev/dri/card0', NODE, '/dev/dri/renderD129'], 'qsv vaapi vaapi'],
  ['auto', 'linux', ['/dev/nvidiactl'], 'nvenc'],
  ['auto', 'darwin', [], 'videotoolbox'],
  ['auto', 'win32', [], 'nvenc qsv'],
  ['off', 'darwin', [], ''],
  ['vaapi', 'linux', ['/dev/nvidiactl'], 'vaapi'],
] as const)('%s on %s with %j tries "%s"', (choice, platform, devices, expected) => {
  const candidates = candidatesFor(choice, { platform, devices: [...devices] })
  expect(candidates.map(({ name }) => name).join(' ')).toBe(expected)
})

test.each([
  ['vaapi', /^-init_hw_device vaapi=gpu:\S+D128 -filter_hw_device gpu format=nv12 hwupload -c:v h264_vaapi /],
  ['qsv', /^format=nv12 -c:v h264_qsv .* -forced_idr 1$/],
  ['nvenc', /^-c:v h264_nvenc .* -rc vbr -forced-idr 1$/],
  ['videotoolbox', /^format=nv12 -c:v h264_videotoolbox .* -allow_sw 0$/],
] as const)('the arguments for %s', (name, pattern) => {
  const size = { width: 1280, height: 720, maxBitRate: 4e6, level: 41 }
  const { setUp, filters, codec } = encoderOptions({ name, device: NODE }, size)
  expect([...setUp, ...filters, ...codec].join(' ')).toMatch(pattern)
  expect(codec.join(' ')).toContain('-profile:v high -maxrate 4000000 -bufsize 8000000 -bf 0 -b:v 2800000')
})

/** An ffmpeg whose NVENC is x264 with other stream headers. `onFilm` is shell that runs when it is given the film. */
async function engineWithFakeNvenc(onFilm: string, onTrial = ':') {
  const program = scratchFile('ffmpeg')
  const script = `#!/bin/bash
[[ "$*" == *h264_nvenc* ]] || exec ffmpeg "$@"
args=()
while (($#)); do
  case "$1" in
    h264_nvenc) args+=(libx264 -x264-params cabac=0:ref=4:scenecut=0) ;;
    -rc | -preset) shift ;;
    *) args+=("$1") ;;
  esac
  shift
done
if [[ "\${args[*]}" == *color=* ]]; then ${onTrial}; else ${onFilm}; fi
exec ffmpeg "\${args[@]}"
`
  await fs.writeFile(program, script, { mode: 0o755 })
  const engine = startEngine({ program, choice: 'nvenc' })
  // The stand-in has to work with an ffmpeg that was built without NVENC too.
  engine.ffmpeg.hasEncoder = () => Promise.resolve(true)
  await engine.hardware.tried
  return engine
}

test('an encoder that fails its trial is not used', async () => {
  expect((await engineWithFakeNvenc(':', 'exit 1')).hardware.usable).toBeNull()
})

test.each([
  ['works', ':', true],
  ['fails at once', 'exit 1', false],
  ['dies in mid-stream', 'ffmpeg "${args[@]:0:${#args[@]}-1}" -frames:v 70 pipe:1; exit 1', false],
])('when the hardware %s, every frame plays with the first init segment', async (_, onFilm, staysInUse) => {
  const { hardware, rendition } = await engineWithFakeNvenc(onFilm)
  expect(hardware.usable?.name).toBe('nvenc')
  const video = await rendition(film, 'video-360p', { hardware: true })
  const parts = [await video.init(watcher('a'), NEVER)]
  for (const index of video.plan.timeline.starts.keys()) parts.push(await video.segment(index, watcher('a'), NEVER))

  const [original, streamed] = [await framesOf(film), await framesOf(await saved(parts))]
  expect(streamed).toHaveLength(original.length)
  const errors = streamed.flatMap(({ pixels }, n) =>
    [...pixels].map((grey, at) => Math.abs(grey - original[n]!.pixels[at]!)),
  )
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(30)
  expect(hardware.usable !== null).toBe(staysInUse)
})
