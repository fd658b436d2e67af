import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { type Flags, readConfig } from '../server/config.ts'
import type { Surroundings } from '../server/config/paths.ts'
import { VelourError } from '../server/errors.ts'

const read = (flags: Flags = {}, env = {}, more: Partial<Surroundings> = {}) =>
  readConfig(flags, { env, platform: 'linux', home: '/home/me', cwd: '/here', ...more })

test('nothing needs configuring', () => {
  expect(read()).toEqual({
    host: '0.0.0.0',
    oidc: null,
    tunnel: null,
    tls: { kind: 'off' },
    trustedProxies: ['127.0.0.0/8', '::1/128'],
    basePath: '',
    port: 8420,
    watch: true,
    watchLimit: 20_000,
    rescanMinutes: 60,
    backups: { daily: true, keep: 7, folder: null },
    dataFolder: '/home/me/.local/share/velour',
    databaseUrl: null,
    cluster: null,
    folders: [],
    admin: null,
    hardware: 'auto',
    pictureCacheBytes: 10 * 1024 ** 3,
    encoders: expect.toSatisfy((count) => count >= 4),
    cacheBytes: 2 * 1024 ** 3,
    downloadCacheBytes: 20 * 1024 ** 3,
    uploadLimitBytes: 100 * 1024 ** 3,
    allowHttpPeers: false,
    ffmpegPath: 'ffmpeg',
    ffprobePath: 'ffprobe',
    tmdb: {},
    logLevel: 'info',
    logFormat: 'auto',
  })
})

test('every option is a variable, and a flag beats it', () => {
  const env = {
    VELOUR_HOST: '[::1]',
    VELOUR_PORT: '9000\r',
    VELOUR_DATA: 'data',
    VELOUR_FOLDERS: '/a:~/b::/a/',
    VELOUR_FFMPEG: 'bin/ffmpeg',
    VELOUR_FFPROBE: 'ffprobe7',
    VELOUR_LOG_LEVEL: 'DEBUG',
    VELOUR_ADMIN_EMAIL: 'me@example.com',
    VELOUR_ADMIN_PASSWORD: ' spaces count ',
    VELOUR_HARDWARE: 'NVENC',
    VELOUR_ENCODERS: '2',
    VELOUR_STREAM_CACHE: '1.5 GiB',
    VELOUR_WATCH: 'Off',
    VELOUR_WATCH_LIMIT: '500',
    VELOUR_RESCAN_MINUTES: '0',
    VELOUR_UPLOAD_LIMIT: '3G',
  }
  expect(read({}, env)).toEqual({
    host: '::1',
    databaseUrl: null,
    cluster: null,
    oidc: null,
    tunnel: null,
    tls: { kind: 'off' },
    trustedProxies: ['127.0.0.0/8', '::1/128'],
    basePath: '',
    port: 9000,
    watch: false,
    watchLimit: 500,
    rescanMinutes: 0,
    backups: { daily: true, keep: 7, folder: null },
    dataFolder: '/here/data',
    folders: ['/a', '/home/me/b'],
    admin: { email: 'me@example.com', password: ' spaces count ' },
    hardware: 'nvenc',
    pictureCacheBytes: 10 * 1024 ** 3,
    encoders: 2,
    cacheBytes: 1.5 * 1024 ** 3,
    downloadCacheBytes: 20 * 1024 ** 3,
    uploadLimitBytes: 3 * 1024 ** 3,
    allowHttpPeers: false,
    ffmpegPath: '/here/bin/ffmpeg',
    ffprobePath: 'ffprobe7',
    tmdb: {},
    logLevel: 'debug',
    logFormat: 'auto',
  })
  expect(read({ port: '0', folders: ['~c'] }, env)).toMatchObject({ port: 0, folders: ['/here/~c'] })
})

test('an empty variable counts as unset', () => {
  expect(read({}, { VELOUR_PORT: '', VELOUR_DATA: ' ', VELOUR_FOLDERS: '' })).toEqual(read())
})

test.each([
  ['linux', '/home/me', { XDG_DATA_HOME: '/xdg' }, '/xdg/velour'],
  ['linux', '/home/me', { XDG_DATA_HOME: 'relative' }, '/home/me/.local/share/velour'],
  ['darwin', '/Users/me', {}, '/Users/me/Library/Application Support/Velour'],
  ['win32', 'C:\\Users\\me', { LOCALAPPDATA: 'D:\\Local' }, 'D:\\Local\\Velour'],
  ['win32', 'C:\\Users\\me', {}, 'C:\\Users\\me\\AppData\\Local\\Velour'],
] as const)('the data folder on %s, at home in %s, with %j', (platform, home, env, expected) => {
  expect(read({}, env, { platform, home }).dataFolder).toBe(expected)
})

test.each([
  ['velour', 'start', '/typed/films'],
  ['velour', 'test', '/here/films'],
  ['another', 'start', '/here/films'],
])('a relative path under the script of %s named %s', (name, event, expected) => {
  const env = { INIT_CWD: '/typed', npm_package_name: name, npm_lifecycle_event: event }
  expect(read({ folders: ['films'] }, env).folders).toEqual([expected])
})

describe('bad values', () => {
  test.each([
    [{ port: '65536' }, {}, /^--port cannot be "65536"/],
    [{ port: '1e3' }, {}, /^--port/],
    [{}, { VELOUR_PORT: 'tcp://10.0.0.1:80' }, /^VELOUR_PORT/],
    [{ host: 'localhost:80' }, {}, /without a port/],
    [{ host: 'http://nas' }, {}, /^--host/],
    [{ data: '' }, {}, /^--data is empty/],
    [{ folders: [''] }, {}, /folder argument is empty/],
    [{}, { VELOUR_LOG_LEVEL: 'loud' }, /^VELOUR_LOG_LEVEL.*debug, info/],
    [{}, { VELOUR_ADMIN_EMAIL: 'me@example.com' }, /^VELOUR_ADMIN_PASSWORD is not set/],
  ])('%j with %j is refused by name', (flags, env, message) => {
    expect(() => read(flags, env)).toThrow(message)
  })

  test('any text is a port or a one-line refusal', () => {
    const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.integer().map(String)), (port) => {
      try {
        const config = read({ port })
        return Number.isInteger(config.port) && config.port >= 0 && config.port <= 65535
      } catch (error) {
        return error instanceof VelourError && !error.message.includes('\n')
      }
    })
    fc.assert(property, { seed: 1 })
  })
})

test.each([
  [{ hardware: 'cuda' }, '--hardware cannot be "cuda". Give one of auto, off,'],
  [{ encoders: '0' }, '--encoders cannot be "0"'],
  [{ streamCache: '500' }, 'Give a size with its unit'],
  [{ streamCache: '0M' }, 'Give a size with its unit'],
])('the limits of streaming refuse %j', (flags, message) => {
  expect(() => read(flags)).toThrow(message)
})
