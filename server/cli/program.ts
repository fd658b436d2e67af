import { Command } from 'commander'
import { DEFAULT_RESCAN_MINUTES, DEFAULT_WATCH_LIMIT, type Flags, HARDWARE_CHOICES, readConfig } from '../config.ts'
import { DEFAULT_BACKUPS_KEPT } from '../config/backups.ts'
import { LOG_FORMATS, LOG_LEVELS } from '../config/log.ts'
import { DEFAULT_PORT } from '../config/network.ts'
import { DEFAULT_TUNNEL_PORT } from '../config/tunnel.ts'
import { packageVersion } from '../package-root.ts'
import { backupCommands } from './backup.ts'
import { connectCommand } from './connect.ts'
import { doctorCommand } from './doctor-command.ts'
import { healthCommand } from './health.ts'
import { identifyCommand } from './identify.ts'
import { keygenCommand } from './keygen.ts'
import { loginCommand } from './login.ts'
import { userCommand } from './user.ts'
import { workerCommand } from './worker-command.ts'

const VARIABLES_HELP = `
Every option of serve is also a variable, such as VELOUR_PORT or VELOUR_LOG_LEVEL.
VELOUR_FOLDERS lists folders as PATH does. VELOUR_ADMIN_EMAIL and
VELOUR_ADMIN_PASSWORD create the first admin without the set-up link.`

export function velourProgram(): Command {
  const program = new Command('velour')
    .description('Serve your videos to any browser. With no command, velour serves.')
    .version(packageVersion())
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
  const serve = program.command('serve').description('serve, and add each folder as a source if it is new')
  addServing(program)
  addServing(serve)
  program.addCommand(workerCommand(serve).copyInheritedSettings(program))
  program.addCommand(identifyCommand().copyInheritedSettings(program))
  program.addCommand(doctorCommand(serve).copyInheritedSettings(program))
  program.addCommand(healthCommand(serve).copyInheritedSettings(program))
  program.addCommand(keygenCommand().copyInheritedSettings(program))
  program.addCommand(loginCommand().copyInheritedSettings(program))
  program.addCommand(connectCommand().copyInheritedSettings(program))
  program.addCommand(userCommand(program))
  for (const command of backupCommands(program)) program.addCommand(command)
  complainInOneLine(program, 'velour')
  return program
}

/** A message as the one line that the terminal gets. */
export function complaint(message: string): string {
  return `velour: ${message.trim().replace(/\s*[\r\n]+\s*/g, ' ')}`
}

function addServing(command: Command): void {
  command
    .argument('[folders...]', 'folders of videos')
    .option('--host <address>', 'the address to listen on (default: all interfaces)')
    .option('--port <number>', `the port to listen on (default: ${DEFAULT_PORT})`)
    .option('--https', 'serve HTTPS with a certificate from a local authority, so that phones can install the app')
    .option('--https-names <list>', 'more local names or private addresses for that certificate')
    .option('--tls-cert <file>', 'serve HTTPS with your own PEM certificate')
    .option('--tls-key <file>', 'its private key')
    .option('--trusted-proxies <list>', 'addresses or ranges whose forwarded headers count (default: loopback)')
    .option('--base-path <path>', 'the sub-path to serve under, such as /media')
    .option('--tunnel', 'open a port for "velour connect", which needs no domain or certificate')
    .option('--tunnel-host <address>', 'the address that it listens on (default: as --host)')
    .option('--tunnel-port <number>', `its port (default: ${DEFAULT_TUNNEL_PORT})`)
    .option('--tunnel-address <host[:port]>', 'where users reach it, for its link')
    .option('--tunnel-allow <list>', 'each host:port that HTTP CONNECT may reach through it (default: none)')
    .option('--allow-http-peers <on|off>', 'whether linked servers may use plain HTTP (default: off)')
    .option('--oidc-issuer <url>', 'an OpenID Connect provider to sign in with')
    .option('--oidc-client-id <id>', "Velour's client id there")
    .option('--oidc-client-secret <secret>', 'its secret, better given as a variable')
    .option('--oidc-label <text>', 'the words on its sign-in button')
    .option('--oidc-admin-emails <list>', 'verified emails that make an admin')
    .option('--oidc-admin-group <name>', 'a group at the provider that makes an admin')
    .option('--oidc-groups-claim <name>', 'the claim that lists groups (default: groups)')
    .option('--oidc-create-users <on|off>', 'whether anyone at the provider gets an account (default: off)')
    .option('--data <folder>', "where Velour keeps its own files (default: your system's data folder)")
    .option('--database-url <url>', 'a PostgreSQL database to use in place of SQLite, better given as DATABASE_URL')
    .option('--redis-url <url>', 'a Redis server, to work as one of several nodes (also REDIS_URL)')
    .option('--jobs <on|off>', 'whether this node runs jobs, or leaves them to workers (default: on)')
    .option('--watch <on|off>', 'whether to watch folders for changes (default: on)')
    .option(
      '--watch-limit <number>',
      `how many folders of each source to watch, on Linux (default: ${DEFAULT_WATCH_LIMIT})`,
    )
    .option(
      '--rescan-minutes <number>',
      `how often to scan every source, or 0 for never (default: ${DEFAULT_RESCAN_MINUTES})`,
    )
    .option('--backups <on|off>', 'whether to make a backup every day (default: on)')
    .option('--backup-keep <number>', `how many daily backups are kept (default: ${DEFAULT_BACKUPS_KEPT})`)
    .option('--backup-folder <folder>', 'where backups go (default: backups in the data folder)')
    .option('--hardware <name>', `the video encoder: ${HARDWARE_CHOICES.join(', ')} (default: auto)`)
    .option('--encoders <number>', 'how many videos may be encoded for viewers at once (default: 4 or more)')
    .option('--stream-cache <size>', 'the most disk space for stream segments (default: 2G)')
    .option('--picture-cache <size>', 'the most disk space for resized pictures (default: 10G)')
    .option('--download-cache <size>', 'the most disk space for works converted for downloads (default: 20G)')
    .option('--upload-limit <size>', 'the largest file that may be uploaded (default: 100G)')
    .option('--ffmpeg <path>', 'the ffmpeg program (default: the one on PATH)')
    .option('--ffprobe <path>', 'the ffprobe program (default: the one on PATH)')
    .option('--tmdb-key <key>', 'a TMDb API key or read access token, to fetch details and artwork')
    .option('--tmdb-language <code>', 'the language of details from TMDb (default: en-US)')
    .option('--tmdb-api-url <url>', "a mirror of TMDb's API")
    .option('--tmdb-image-url <url>', "a mirror of TMDb's pictures")
    .option('--log-level <level>', `${LOG_LEVELS.join(', ')} (default: info)`)
    .option('--log-format <name>', `${LOG_FORMATS.join(', ')} (default: auto, which is text at a terminal)`)
    .addHelpText('after', VARIABLES_HELP)
    .action(async (folders: string[]) => {
      const config = readConfig({ ...command.optsWithGlobals<Flags>(), folders })
      // The server is slow to load, and no other command needs it.
      const { serve } = await import('./serve.ts')
      await serve(config)
    })
}

function complainInOneLine(command: Command, name: string): void {
  for (const child of command.commands) complainInOneLine(child, `${name} ${child.name()}`)
  command.configureOutput({
    outputError(message, write): void {
      const cause = message.replace(/^error: /, '').replace(/\.?(\n|$)/, '.\n')
      write(`${complaint(`${cause} Run "${name} --help" to see the options.`)}\n`)
    },
  })
}
