// Draws public/icons from the snail: `npm run icons`.
import { chromium } from '@playwright/test'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { createServer } from 'vite'
import { projectFile, writeGenerated } from '../data/files'
import { launchOptions } from '../test/chromium'

const SKY = '#b5e0f5'
const GRASS = '#a9dc8e'

/** `size` is the snail's share of the width. `corner` is the radius, of 100. */
const ICONS = [
  { name: 'icon-192', side: 192, size: 0.8, corner: 22 },
  { name: 'icon-512', side: 512, size: 0.8, corner: 22 },
  // A mask may cut away all but the middle circle, four fifths across.
  { name: 'maskable-512', side: 512, size: 0.62, corner: 0 },
  // iOS rounds the corners itself, and turns anything transparent black.
  { name: 'apple-touch-icon', side: 180, size: 0.8, corner: 0 },
]

// Through Vite, because the component imports its CSS.
const vite = await createServer({
  server: { middlewareMode: true, ws: false },
  optimizeDeps: { noDiscovery: true },
})
const { Snail } = await vite.ssrLoadModule(projectFile('src/ui/pictures/Snail.tsx'))
const snail = renderToStaticMarkup(createElement(Snail))
await vite.close()

function drawing(size: number, corner: number): string {
  const grass = 50 + size * 28
  const margin = (100 - size * 100) / 2
  return `<svg viewBox="0 0 100 100" style="position: fixed; inset: 0; border-radius: ${corner}%">
    <path d="M0 0h100v100H0z" fill="${SKY}"/>
    <path d="M0 ${grass + 4}q50-10 100 0V100H0z" fill="${GRASS}"/>
    <g transform="translate(${margin} ${margin}) scale(${size})">${snail}</g>
  </svg>`
}

const browser = await chromium.launch(launchOptions())
for (const { name, side, size, corner } of ICONS) {
  const page = await browser.newPage({ viewport: { width: side, height: side } })
  await page.setContent(drawing(size, corner))
  writeGenerated(`public/icons/${name}.png`, await page.screenshot({ omitBackground: corner > 0 }))
}
await browser.close()
