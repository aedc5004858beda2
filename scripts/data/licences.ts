import { readdirSync, readFileSync } from 'node:fs'
import { CREDITS } from '../../src/parents/about/credits'
import { packageFile, writeGenerated } from './files'

/** The pictures' package ships no licence file. Apache 2.0 is a fixed text, so another package's copy serves. */
const APACHE_TEXT = 'typescript/LICENSE.txt'
/** Vite's file goes on to the packages inside Vite itself, none of which reach the app. */
const TOOLS_ONLY = /^# Licenses of bundled dependencies[^]*/m

function licenceFileOf(npm: string): string {
  const name = readdirSync(packageFile(npm)).find((file) => /^licen[cs]e/i.test(file))
  if (!name) throw new Error(`The package ${npm} has no licence file.`)
  return `${npm}/${name}`
}

/** These licences ask that their text go with every copy, so the About page carries it. */
export function buildLicences(): void {
  const texts = CREDITS.flatMap(({ work, licence, npm }) => {
    const file = licence === 'Apache-2.0' ? APACHE_TEXT : npm && licenceFileOf(npm)
    if (!file) return []
    const text = readFileSync(packageFile(file), 'utf8').replace(/\r/g, '').replace(TOOLS_ONLY, '')
    return [`${work}\n\n${text.trim()}\n`]
  })
  writeGenerated('src/parents/about/generated/licences.txt', texts.join('\n\n'))
}
