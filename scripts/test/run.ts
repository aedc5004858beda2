// `npm test`, and the slower `npm run test:…`. Every step runs even after one has failed.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { whyNoChromium } from './chromium'
import { NONE, fromPlaywright, fromVitest, inWords, sum, withExit, type Totals } from './totals'

interface Step {
  readonly name: string
  readonly command: string
  readonly read?: (report: string) => Totals
  /** Otherwise a step in which no test passed has failed. */
  readonly maySkipAll?: boolean
  /** Gives a line of advice if the step cannot run here. */
  readonly obstacle?: () => string | undefined
}

const REPORT = '.cache/test-report.json'

const vitest = (name: string, args = ''): Step => ({
  name,
  command: `vitest run ${args} --reporter=default --reporter=json --outputFile.json=${REPORT}`,
  read: fromVitest,
})

const playwright = (name: string, args = ''): Step => ({
  name,
  command: `playwright test ${args} --reporter=list,json`,
  read: fromPlaywright,
  obstacle: whyNoChromium,
})

const BUILD: Step = { name: 'Build', command: 'node scripts/ensure.mjs --build' }
const SLOW = '--config scripts/test/vitest.slow.config.ts'

const SUITES: Record<string, readonly Step[] | undefined> = {
  test: [
    { name: 'Prettier', command: 'prettier --check --log-level warn .' },
    { name: 'ESLint', command: 'eslint --max-warnings 0 .' },
    { name: 'TypeScript', command: 'tsc' },
    { name: 'knip', command: 'knip --no-progress' },
    BUILD,
    vitest('Vitest'),
    playwright('Playwright'),
  ],
  'test:webkit': [BUILD, vitest('WebKit', `${SLOW} scripts/webkit`)],
  'test:upgrade': [
    BUILD,
    { ...playwright('Upgrade', '--config scripts/test/playwright.upgrade.config.ts'), maySkipAll: true },
  ],
  'test:install': [vitest('Install', `${SLOW} scripts/start`)],
}

function run({ name, command, read, obstacle, maySkipAll }: Step): Totals {
  console.log(`\n── ${name}`)
  const advice = obstacle?.()
  if (advice) {
    console.error(advice)
    return withExit(NONE, false)
  }
  rmSync(REPORT, { force: true })
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: resolve(REPORT) }
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit', env })
  const counted = read && existsSync(REPORT) ? read(readFileSync(REPORT, 'utf8')) : NONE
  return withExit(counted, status === 0 && (!read || counted.passed + (maySkipAll ? counted.skipped : 0) > 0))
}

const [suite = '', ...extra] = process.argv.slice(2)
const steps = SUITES[suite]
if (!steps || extra.length > 0) {
  console.error(
    'This takes no arguments. For some tests only: npx vitest run FILE, or npx playwright test FILE',
  )
  process.exit(2)
}

const results = steps.map((step) => {
  const began = performance.now()
  return { ...step, totals: run(step), seconds: Math.round((performance.now() - began) / 1000) }
})
console.log()
for (const { name, read, totals, seconds } of results) {
  const verdict = totals.failed > 0 ? 'FAILED' : 'ok'
  console.log(
    `${name.padEnd(12)}${verdict.padEnd(7)}${String(seconds).padStart(4)} s  ${read ? inWords(totals) : ''}`,
  )
}
const all = results.map(({ totals }) => totals).reduce(sum)
// .ci/run adds these lines up.
console.log(`\nnpm run ${suite}: ${inWords(all)}`)
process.exitCode = all.failed > 0 ? 1 : 0
