import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { manifest } from './client/offline/manifest.ts'
import { precompress } from './scripts/precompress.ts'

const server = `http://127.0.0.1:${process.env.VELOUR_PORT ?? 8420}`

export default defineConfig({
  root: 'client',
  // Relative URLs follow the page's <base>, so one build serves under any path.
  base: './',
  cacheDir: '../node_modules/.vite',
  build: {
    outDir: '../dist/client',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // Just above hls.js, which only the player loads.
    chunkSizeWarningLimit: 600,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            // This keeps what the first screen needs in the entry, and out of the next group.
            { name: 'start', tags: ['$initial'], priority: 1 },
            // Apart, they are dozens of tiny files, which a page waits for six at a time.
            { name: 'parts', test: /@lucide[\\/]svelte|client[\\/](?:components|format)[\\/]/ },
          ],
        },
      },
    },
  },
  worker: { format: 'es' },
  plugins: [
    svelte({ configFile: '../svelte.config.js' }),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'offline/worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      injectManifest: {
        globPatterns: ['**/*.{html,js,css,svg,woff2}'],
        // The renderer of styled subtitles, with its worker and font, is fetched only by those who use it.
        globIgnores: ['assets/{jassub,worker,default}-*'],
        rollupFormat: 'iife',
      },
      includeManifestIcons: false,
      manifest,
    }),
    precompress(),
  ],
  server: {
    proxy: {
      '/graphql': { target: server, ws: true },
      '/artwork/': { target: server },
      '/uploads': { target: server },
      '/download/': { target: server },
      '/images/': { target: server },
      '/oidc/': { target: server },
      '^/(guest-)?pictures/': { target: server },
      '/previews/': { target: server },
      '/stream/': { target: server },
      '^/up$': { target: server },
    },
  },
})
