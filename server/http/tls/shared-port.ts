import http from 'node:http'
import type { Socket } from 'node:net'
import type tls from 'node:tls'

/** No HTTP request begins with this byte. */
const TLS_HANDSHAKE = 0x16
const SPEAK_WITHIN_MS = 30_000
/** As Fastify sets them on a server of its own making. */
const TIMEOUTS = { keepAliveTimeout: 72_000, requestTimeout: 0 }

/** An HTTP server that also speaks HTTPS on its one port, going by the first byte of each connection. */
export class SharedPortServer extends http.Server {
  readonly #sockets = new Set<Socket>()

  constructor(secure: tls.Server, handler: http.RequestListener) {
    super(TIMEOUTS, handler)
    const httpListeners = this.listeners('connection') as ((socket: Socket) => void)[]
    const speakHttp = (socket: Socket): void => httpListeners.forEach((listener) => listener.call(this, socket))
    this.removeAllListeners('connection')
    secure.on('secureConnection', speakHttp)
    secure.on('tlsClientError', (_error, socket) => socket.destroy())

    this.on('connection', (socket: Socket) => {
      this.#sockets.add(socket)
      socket.once('close', () => this.#sockets.delete(socket))
      peek(socket, (firstByte) => {
        if (firstByte === TLS_HANDSHAKE) {
          secure.emit('connection', socket)
        } else {
          speakHttp(socket)
          socket.resume()
        }
      })
    })
  }

  /** Includes those that are silent or still shaking hands, which HTTP has not heard of. */
  override closeAllConnections(): void {
    super.closeAllConnections()
    for (const socket of this.#sockets) socket.destroy()
  }
}

/** Leaves the socket paused, with nothing taken from it. */
function peek(socket: Socket, onFirstByte: (byte: number | undefined) => void): void {
  const drop = (): void => void socket.destroy()
  socket.setTimeout(SPEAK_WITHIN_MS).on('timeout', drop).on('end', drop).on('error', drop)
  socket.once('data', (chunk: Buffer) => {
    socket.setTimeout(0).off('timeout', drop).off('end', drop)
    socket.pause().unshift(chunk)
    onFirstByte(chunk[0])
  })
}
