import { build, type Plugin } from 'vite'

const ENTRY = 'src/app/rescue.ts'

/** Writes the rescue into the page itself, where it needs no other file. */
export const rescueScript = (): Plugin => ({
  name: 'rescue-script',
  apply: 'build',
  async transformIndexHtml() {
    const built = await build({
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      build: {
        write: false,
        target: 'safari15',
        rolldownOptions: { input: ENTRY, output: { format: 'iife' } },
      },
    })
    if (!('output' in built)) throw new Error(`${ENTRY} did not become one script.`)
    return [{ tag: 'script', children: built.output[0].code.trim(), injectTo: 'head' }]
  },
})
