import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type LaunchOptions } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

export function findOnPath(name: string, env = process.env): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  return folders.map((folder) => join(folder, name)).find(existsSync)
}

/** `CHROMIUM_PATH`, else one on `PATH`, else where Playwright keeps its own. It may not exist. */
export function chromiumPath(env = process.env): string {
  return (
    env.CHROMIUM_PATH || NAMES.map((name) => findOnPath(name, env)).find(Boolean) || chromium.executablePath()
  )
}

/** The headless shell opens no browser window for each test, which makes the suite far quicker. */
export const quickestPath = (env = process.env): string =>
  env.CHROMIUM_PATH || findOnPath('chromium-headless-shell', env) || chromiumPath(env)

export const launchOptions = (): LaunchOptions => ({ executablePath: chromiumPath() })

/** Fetches Playwright's Chromium if there is no other. If none can be had, says in one line what to do. */
export function whyNoChromium(env = process.env): string | undefined {
  if (existsSync(chromiumPath(env))) return undefined
  if (env.CHROMIUM_PATH)
    return `CHROMIUM_PATH is ${env.CHROMIUM_PATH}, but there is no such file. Correct it or unset it.`
  console.error("Fetching Playwright's Chromium…")
  spawnSync('npx playwright install --no-shell chromium', { shell: true, stdio: 'ignore' })
  if (existsSync(chromiumPath(env))) return undefined
  return 'No Chromium found: install it (on Debian, apt-get install chromium) or set CHROMIUM_PATH to Chrome.'
}
