import { readdirSync, readFileSync } from 'node:fs'
import { CREDITS } from '../../src/parents/about/credits'
import { packageFile, writeGenerated } from './files'

/** The pictures' package ships no licence file. Apache 2.0 is a fixed text, so another package's copy serves. */
const APACHE_TEXT = 'typescript/LICENSE.txt'

function licenceFileOf(npm: string): string {
  const name = readdirSync(packageFile(npm)).find((file) => /^licen[cs]e/i.test(file))
  if (!name) throw new Error(`The package ${npm} has no licence file.`)
  return `${npm}/${name}`
}

/** These licences ask that their text go with every copy, so the About page carries it. */
export function buildLicences(): void {
  const texts = CREDITS.flatMap(({ work, licence, npm }) => {
    const file = licence === 'Apache-2.0' ? APACHE_TEXT : npm && licenceFileOf(npm)
    return file ? [`${work}\n\n${readFileSync(packageFile(file), 'utf8').replace(/\r/g, '').trim()}\n`] : []
  })
  writeGenerated('src/parents/about/generated/licences.txt', texts.join('\n\n'))
}
