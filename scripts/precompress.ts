import fs from 'node:fs'
import path from 'node:path'
import zlib from 'node:zlib'
import type { Plugin } from 'vite'

/** The page is left out, because the server writes its base path into it. */
const COMPRESSIBLE = /\.(js|css|svg|wasm|webmanifest)$/
/** The two higher levels take many times as long, and a first start waits for this. */
const BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 9 } }

/** Puts `.br` and `.gz` copies beside the built files, for the server to send as they are. */
export function precompress(): Plugin {
  let folder = ''
  return {
    name: 'precompress',
    apply: 'build',
    configResolved({ root, build }): void {
      folder = path.resolve(root, build.outDir)
    },
    closeBundle: {
      // After the service worker has been built.
      order: 'post',
      sequential: true,
      handler: (error) => {
        if (!error) compressAll(folder)
      },
    },
  }
}

function compressAll(folder: string): void {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })
  for (const name of names.filter((name) => COMPRESSIBLE.test(name))) {
    const file = path.join(folder, name)
    const bytes = fs.readFileSync(file)
    fs.writeFileSync(`${file}.br`, zlib.brotliCompressSync(bytes, BROTLI))
    fs.writeFileSync(`${file}.gz`, zlib.gzipSync(bytes))
  }
}
