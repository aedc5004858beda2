import type { PluginOption } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { thisBuild } from './thisBuild.ts'

/** The theme's `--paper`, which a manifest cannot read. */
const PAPER = '#fbf2df'

const icon = (name: string, side: number, purpose: string) => ({
  src: `icons/${name}.png`,
  sizes: `${side}x${side}`,
  type: 'image/png',
  purpose,
})

/** The manifest, and the service worker with its list of files. `src/app/updates.ts` registers it. */
export const installable = (): PluginOption =>
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/app/worker',
    filename: 'sw.ts',
    injectRegister: false,
    injectManifest: {
      // The plugin's own list has no hash for a script, and knows nothing of packs.
      injectionPoint: undefined,
      buildPlugins: { vite: [thisBuild()] },
      rollupFormat: 'iife',
    },
    manifest: {
      name: 'なぞって',
      short_name: 'なぞって',
      description: 'ひらがなを なぞって、きいて、かいてみよう。3〜6歳のための、広告のないアプリ。',
      lang: 'ja',
      start_url: './',
      scope: './',
      display: 'standalone',
      background_color: PAPER,
      theme_color: PAPER,
      categories: ['education', 'kids'],
      icons: [
        icon('icon-192', 192, 'any'),
        icon('icon-512', 512, 'any'),
        icon('maskable-512', 512, 'maskable'),
      ],
    },
  })
