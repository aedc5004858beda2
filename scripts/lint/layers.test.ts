import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()
const rulesBrokenBy = async (file: string, code: string) =>
  (await eslint.lintText(code, { filePath: `src/${file}` }))[0].messages.map(({ ruleId }) => ruleId)

const PATHS = 'import-x/no-restricted-paths'
const SYNTAX = 'no-restricted-syntax'

test.each([
  ['screens/home/a.ts', "export { Chart } from '../chart/Chart'", PATHS],
  ['screens/home/a.ts', "void import('../chart/Chart')", PATHS],
  ['screens/home/a.ts', "import '../who/Who.css'", PATHS],
  ['screens/home/a.ts', 'void import(`../chart/${name}`)', SYNTAX],
  ['screens/garden/scenery/a.ts', "import '../../chart/Chart'", PATHS],
  ['screens/cards/a.ts', "import '../../parents/Parents'", PATHS],
  ['screens/games/a.ts', "import '../../practice/letter/Practice'", PATHS],
  ['parents/a.ts', "import '../screens/home/Home'", PATHS],
  ['storage/a.ts', "void import('../ui/routing/route')", PATHS],
  ['learning/a.ts', "export type { Place } from '../garden/places/places'", PATHS],
  ['storage/children/roster.ts', "void import('./deletion')", 'import-x/no-cycle'],
  ['garden/a.ts', 'export const now = new Date()', SYNTAX],
  ['garden/a.ts', "void import('react')", SYNTAX],
  ['words/a.ts', "import 'react'", 'no-restricted-imports'],
  ['cards/a.ts', 'export const now = Date.now()', 'no-restricted-properties'],
  ['judge/letter/a.ts', 'export const now = performance.now()', 'no-restricted-globals'],
])('in %s, %s is refused', async (file, code, rule) => {
  expect(await rulesBrokenBy(file, code)).toContain(rule)
})

test.each([
  ['screens/garden/scenery/a.ts', "import '../speech'"],
  ['screens/games/a.ts', "import '../../practice/activities/ActivityTurn'"],
  ['learning/a.ts', 'export const then = new Date(0)'],
])('in %s, %s is allowed', async (file, code) => {
  expect(await rulesBrokenBy(file, code)).toEqual([])
})
