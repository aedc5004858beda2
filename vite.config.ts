import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'
import { contentSecurityPolicy } from './scripts/build/contentSecurityPolicy.ts'
import { installable } from './scripts/build/installable.ts'
import { notices } from './scripts/build/notices.ts'
import { rescueScript } from './scripts/build/rescueScript.ts'

export default defineConfig({
  // Relative addresses let the build be served from any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), rescueScript(), contentSecurityPolicy(), notices(), installable()],
  build: {
    target: 'safari15',
    assetsInlineLimit: 0,
    // The page names one script, and the others fall back on a plain preload.
    modulePreload: { polyfill: false },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // Each file costs a slow device more than its bytes do, so what screens share is one file.
      output: {
        codeSplitting: {
          groups: [
            { name: 'index', tags: ['$initial'] },
            { name: 'shared', minShareCount: 2 },
          ],
        },
      },
    },
  },
  test: { include: ['{src,scripts}/**/*.test.{ts,tsx}'], testTimeout: 60_000, maxWorkers: '100%' },
})
