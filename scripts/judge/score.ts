// Runs the handwriting scorers on both scripts, and fails if any row is below the figure that the judge has reached.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { RUNS, shortfalls } from './reached'

const judging = process.argv[2] ?? '../shared/handwriting/score.mjs'
const beside = (name: string): string => join(dirname(judging), name)
const SCORERS = { judging, reading: beside('read.mjs'), coaching: beside('coach.mjs') }

const lacking = [...Object.values(SCORERS), ...RUNS.map(({ cases }) => beside(cases))].find(
  (path) => !existsSync(path),
)
if (lacking) {
  console.error(`There is no ${lacking}. The scorers and their cases are not part of this project.`)
  process.exit(1)
}

for (const { scorer, cases, reached } of RUNS) {
  console.log(`${scorer}, ${cases}`)
  // A scorer's own status is not used: the figures reached are above its targets, and a crash gives no rows.
  const { stdout } = spawnSync(process.execPath, [SCORERS[scorer], '--cases', beside(cases)], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  process.stdout.write(stdout)
  for (const fault of shortfalls(stdout, reached)) {
    console.error(fault)
    process.exitCode = 1
  }
}
