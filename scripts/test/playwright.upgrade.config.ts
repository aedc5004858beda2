import { defineConfig } from '@playwright/test'
import base from '../../playwright.config'

/** It needs the project's history and the package registry, which `npm test` may not ask for. */
export default defineConfig({
  ...base,
  testDir: '../../e2e',
  testMatch: 'upgrade.slow.ts',
  outputDir: '../../test-results',
  timeout: 600_000,
  webServer: undefined,
})
