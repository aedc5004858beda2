import { existsSync, readdirSync, readFileSync } from 'node:fs'
import type { Plugin, Rolldown } from 'vite'
import { NOTICES } from '../../src/parents/about/credits.ts'
import { packageFile, projectFile } from '../data/files.ts'

/** As Vite's `build.license` lists a package. */
interface Notice {
  readonly name: string
  readonly identifier?: string
  readonly text?: string
}

const VITES_LIST = 'licences.json'
/** What `scripts/data/licences.ts` has written of the strokes, pictures, typeface and voice. */
const WORKS = 'src/parents/about/generated/licences.txt'
/** Vite's own file goes on to the packages inside Vite itself, none of which reach the app. */
const TOOLS_ONLY = /^# Licenses of bundled dependencies[^]*/m

/** The bundler's own helpers begin with a null, and one is named as `@scope+name@version`. */
const packageOf = (path: string): string[] =>
  /(?:.*node_modules\/|^\0)((?:@[^/+]+[/+])?[^/@]+)/
    .exec(path)
    ?.slice(1)
    .map((name) => name.replace('+', '/')) ?? []

/** A package may have had others built into it, which only its source map tells. */
function builtInto(id: string): string[] {
  if (id.startsWith('\0') || !existsSync(`${id}.map`)) return []
  return (JSON.parse(readFileSync(`${id}.map`, 'utf8')) as { sources: string[] }).sources.flatMap(packageOf)
}

/** Each package of which some code is left in these files. */
export function packagesIn(files: readonly (Rolldown.OutputChunk | Rolldown.OutputAsset)[]): string[] {
  const ids = files
    .flatMap((file) => (file.type === 'chunk' ? Object.entries(file.modules) : []))
    .flatMap(([id, { renderedLength }]) => (renderedLength > 0 ? [id] : []))
  return [...new Set(ids.flatMap((id) => [...packageOf(id), ...builtInto(id)]))]
}

function noticeOf(name: string): Notice {
  if (!existsSync(packageFile(name))) return { name }
  const { license } = JSON.parse(readFileSync(packageFile(`${name}/package.json`), 'utf8')) as {
    license: string
  }
  const file = readdirSync(packageFile(name)).find((each) => /^licen[cs]e/i.test(each))
  const text = file && readFileSync(packageFile(`${name}/${file}`), 'utf8').replace(TOOLS_ONLY, '')
  return { name, identifier: license, text }
}

const sectionOf = ({ name, identifier, text = '' }: Notice): string =>
  `${name} (${identifier})\n\n${text.replace(/\r/g, '').trim()}\n`

/** Ships the notices of all that the build holds: the packages that Vite lists, and those that it cannot see. */
export const notices = (): Plugin => ({
  name: 'notices',
  apply: 'build',
  config: () => ({ build: { license: { fileName: VITES_LIST } } }),
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const list = bundle[VITES_LIST]
      if (list?.type !== 'asset') throw new Error('Vite has not listed the licences.')
      Reflect.deleteProperty(bundle, VITES_LIST)
      const listed = JSON.parse(String(list.source)) as Notice[]
      const unseen = packagesIn(Object.values(bundle)).filter(
        (name) => !listed.some((each) => each.name === name),
      )
      const all = [...listed, ...unseen.sort().map(noticeOf)]
      for (const { name } of all.filter(({ text }) => !text)) {
        const message = `The app holds code from ${name}, but its licence was not found. Is it installed?`
        // The worker's build follows even a failed one, and its own error would hide this.
        this.environment.logger.error(message)
        this.error(message)
      }
      const source = [readFileSync(projectFile(WORKS), 'utf8'), ...all.map(sectionOf)].join('\n\n')
      this.emitFile({ type: 'asset', fileName: NOTICES, source })
    },
  },
})
