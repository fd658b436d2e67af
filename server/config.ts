import os from 'node:os'
import { type BackupConfig, type BackupFlags, parseBackups } from './config/backups.ts'
import { type ClusterConfig, type ClusterFlags, parseCluster } from './config/cluster.ts'
import { type DatabaseFlags, parseDatabaseUrl } from './config/database.ts'
import { type LogConfig, type LogFlags, parseLog } from './config/log.ts'
import {
  type NetworkConfig,
  type NetworkFlags,
  parseBasePath,
  parseHost,
  parsePort,
  parseTls,
  parseTrustedProxies,
} from './config/network.ts'
import { type OidcConfig, type OidcFlags, parseOidc } from './config/oidc.ts'
import { absolutePath, defaultDataFolder, mediaFolders, programPath, type Surroundings } from './config/paths.ts'
import {
  parseChoice,
  parseCount,
  parseSize,
  parseSwitch,
  type Setting,
  settingsIn,
  type Variables,
  wrongValue,
} from './config/setting.ts'
import { parseTmdb, type TmdbConfig, type TmdbFlags } from './config/tmdb.ts'
import { parseTunnel, type TunnelConfig, type TunnelFlags } from './config/tunnel.ts'
import { badInput } from './errors.ts'
import type { HardwareChoice } from './media/encoders/candidates.ts'
import { HARDWARE_NAMES } from './media/encoders/encoder-options.ts'
import type { Patience } from './sources/remote/patience.ts'

export interface Config extends LogConfig, NetworkConfig {
  host: string
  /** 0 lets the system choose a free port. */
  port: number
  dataFolder: string
  /** Null for SQLite. It may hold a password, so it is never shown. */
  databaseUrl: string | null
  cluster: ClusterConfig | null
  /** Media folders to add as sources, if they are new. */
  folders: string[]
  /** The first admin, for an unattended set-up. */
  admin: { email: string; password: string } | null
  oidc: OidcConfig | null
  tunnel: TunnelConfig | null
  watch: boolean
  /** How many folders of each source are watched, on Linux. */
  watchLimit: number
  backups: BackupConfig
  /** Whether links with other servers may use plain HTTP beyond loopback. */
  allowHttpPeers: boolean
  /** 0 turns scheduled scans off. */
  rescanMinutes: number
  hardware: HardwareChoice
  /** How many videos may be encoded for viewers at once. */
  encoders: number
  /** The quota of stream segments. */
  cacheBytes: number
  /** The quota of works converted for downloads. */
  downloadCacheBytes: number
  /** The largest file that may be uploaded. */
  uploadLimitBytes: number
  /** The quota of resized pictures. */
  pictureCacheBytes: number
  ffmpegPath: string
  ffprobePath: string
  tmdb: TmdbConfig
  /** For a program that starts the server itself. No option sets it. */
  patience?: Partial<Patience>
}

/** What was typed on the command line. Each beats its `VELOUR_*` variable. */
export interface Flags
  extends BackupFlags, ClusterFlags, DatabaseFlags, LogFlags, NetworkFlags, OidcFlags, TmdbFlags, TunnelFlags {
  folders?: string[]
  host?: string
  port?: string
  data?: string
  watch?: string
  watchLimit?: string
  allowHttpPeers?: string
  rescanMinutes?: string
  hardware?: string
  encoders?: string
  streamCache?: string
  downloadCache?: string
  uploadLimit?: string
  pictureCache?: string
  ffmpeg?: string
  ffprobe?: string
}

export const DEFAULT_RESCAN_MINUTES = 60
export const DEFAULT_WATCH_LIMIT = 20_000
export const HARDWARE_CHOICES: HardwareChoice[] = ['auto', 'off', ...HARDWARE_NAMES]
const FEWEST_DEFAULT_ENCODERS = 4
const DEFAULT_STREAM_CACHE_BYTES = 2 * 1024 ** 3
const DEFAULT_DOWNLOAD_CACHE_BYTES = 20 * 1024 ** 3
const DEFAULT_UPLOAD_LIMIT_BYTES = 100 * 1024 ** 3
const DEFAULT_PICTURE_CACHE_BYTES = 10 * 1024 ** 3

export function readConfig(flags: Flags, around: Surroundings = currentSurroundings()): Config {
  const { env } = around
  const setting = settingsIn(env)
  const resolve = (typed: string): string => absolutePath(typed, around)
  const data = setting('data', flags.data)
  const databaseUrl = parseDatabaseUrl(setting('database-url', flags.databaseUrl), env)
  return {
    host: parseHost(setting('host', flags.host)),
    port: parsePort(setting('port', flags.port)),
    tls: parseTls(
      {
        https: flags.https ?? parseSwitch(setting('https', undefined)) ?? false,
        names: setting('https-names', flags.httpsNames),
        cert: setting('tls-cert', flags.tlsCert),
        key: setting('tls-key', flags.tlsKey),
      },
      resolve,
    ),
    trustedProxies: parseTrustedProxies(setting('trusted-proxies', flags.trustedProxies)),
    basePath: parseBasePath(setting('base-path', flags.basePath)),
    dataFolder: data ? resolve(data.value) : defaultDataFolder(around),
    databaseUrl,
    cluster: parseCluster(flags, databaseUrl !== null, setting, env),
    folders: mediaFolders(flags.folders ?? [], around),
    admin: firstAdmin(env),
    oidc: parseOidc(flags, setting),
    tunnel: parseTunnel(flags, setting),
    watch: parseSwitch(setting('watch', flags.watch)) ?? true,
    watchLimit: parseCount(setting('watch-limit', flags.watchLimit)) ?? DEFAULT_WATCH_LIMIT,
    backups: parseBackups(flags, setting, resolve),
    allowHttpPeers: parseSwitch(setting('allow-http-peers', flags.allowHttpPeers)) ?? false,
    rescanMinutes: parseCount(setting('rescan-minutes', flags.rescanMinutes)) ?? DEFAULT_RESCAN_MINUTES,
    hardware: parseChoice(HARDWARE_CHOICES, setting('hardware', flags.hardware)) ?? 'auto',
    encoders: parseEncoders(setting('encoders', flags.encoders)),
    cacheBytes: parseSize(setting('stream-cache', flags.streamCache)) ?? DEFAULT_STREAM_CACHE_BYTES,
    downloadCacheBytes: parseSize(setting('download-cache', flags.downloadCache)) ?? DEFAULT_DOWNLOAD_CACHE_BYTES,
    uploadLimitBytes: parseSize(setting('upload-limit', flags.uploadLimit)) ?? DEFAULT_UPLOAD_LIMIT_BYTES,
    pictureCacheBytes: parseSize(setting('picture-cache', flags.pictureCache)) ?? DEFAULT_PICTURE_CACHE_BYTES,
    ffmpegPath: programPath(setting('ffmpeg', flags.ffmpeg)?.value ?? 'ffmpeg', around),
    ffprobePath: programPath(setting('ffprobe', flags.ffprobe)?.value ?? 'ffprobe', around),
    tmdb: parseTmdb(flags, setting),
    ...parseLog(flags, setting),
  }
}

export function typedPath(typed: string): string {
  return absolutePath(typed, currentSurroundings())
}

/** Otherwise graphql makes checks for developers on every field of every reply. */
export function assumeProduction(): void {
  process.env.NODE_ENV ??= 'production'
}

function currentSurroundings(): Surroundings {
  return { env: process.env, platform: process.platform, home: os.homedir(), cwd: process.cwd() }
}

function parseEncoders(setting: Setting | null): number {
  const count = parseCount(setting)
  if (setting && count === 0) throw wrongValue(setting, 'a whole number above 0')
  return count ?? Math.max(FEWEST_DEFAULT_ENCODERS, Math.floor(os.availableParallelism() / 2))
}

function firstAdmin(env: Variables): Config['admin'] {
  const { VELOUR_ADMIN_EMAIL: email, VELOUR_ADMIN_PASSWORD: password } = env
  if (email && password) return { email, password }
  if (!email && !password) return null
  const missing = email ? 'VELOUR_ADMIN_PASSWORD' : 'VELOUR_ADMIN_EMAIL'
  throw badInput(`${missing} is not set. Set both VELOUR_ADMIN_EMAIL and VELOUR_ADMIN_PASSWORD, or neither.`)
}
