import { readFileSync } from 'node:fs'
import { CREDITS, licenceAddress } from '../../src/parents/about/credits'
import { about } from '../../src/text/en/about'
import { packageFile, writeGenerated } from './files'

/** The licences that ask for their text to go with every copy. The others ask for a link. */
const TEXTS: Readonly<Record<string, string>> = {
  // The pictures' package ships no licence file. This is a fixed text, so another package's copy serves.
  'Apache-2.0': 'typescript/LICENSE.txt',
  'OFL-1.1': '@fontsource/klee-one/LICENSE',
}

/** The notices of the works that are not code. `scripts/build/notices.ts` adds the libraries'. */
export function buildLicences(): void {
  const sections = CREDITS.filter(({ use }) => use !== 'library').map(
    ({ work, by, licence, address, use }) => {
      const file = TEXTS[licence]
      const text = file ? `\n${readFileSync(packageFile(file), 'utf8').replace(/\r/g, '').trim()}\n` : ''
      return `${work} (${licence})\n\n© ${by}, ${address}\n${about.uses[use]}\n${licenceAddress(licence)}\n${text}`
    },
  )
  writeGenerated('src/parents/about/generated/licences.txt', sections.join('\n\n'))
}
