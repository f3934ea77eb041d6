import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'electron-vite'
import { resolve } from 'node:path'

// The targets are those of the oldest runtime, Electron 33.
const alias = { '@shared': resolve('src-shared') }

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node20',
      rollupOptions: { input: { index: 'src-main/index.ts', cli: 'src-main/cli/main.ts' } }
    }
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node20',
      // A sandboxed preload must be CommonJS.
      rollupOptions: { input: { index: 'src-main/preload.ts' }, output: { format: 'cjs' } }
    }
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [svelte({ configFile: false })],
    build: {
      target: 'chrome130',
      minify: true,
      rollupOptions: { input: resolve('src-renderer/index.html') }
    }
  }
})
