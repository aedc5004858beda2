// WebKit ignores the page's own paper and margins, so each sheet must fit whatever the printer has.
import { execFile } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { serveBuild } from '../start/launch'
import { findOnPath } from '../test/chromium'

const ADVICE =
  'This test needs WebKitGTK. On Debian: apt-get install gjs gir1.2-webkit2-4.1 poppler-utils xvfb xauth'
const FOLDER = resolve('.cache/webkit-prints')
/** Top, sides and bottom, in millimetres: the widest page for its height, and a narrower one. */
const MARGINS = [
  [13, 6, 26],
  [13, 20, 26],
]

const run = promisify(execFile)

/** Passes the gate if it is there, and ticks the option with this name. */
const choosing = (name: string) => `
  const find = async (selector, words = '') => {
    for (;;) {
      const found = [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(words))
      if (found) return found
      await new Promise(requestAnimationFrame)
    }
  }
  await find('.gate-word, .sheet')
  for (const { textContent } of [...document.querySelectorAll('.gate-word')]) {
    const digit = 4 + ['four', 'five', 'six', 'seven', 'eight', 'nine'].indexOf(textContent.trim())
    document.querySelector('.gate-key-' + digit).click()
  }
  const option = await find('label', '${name}')
  option.click()
  await document.fonts.ready
  await new Promise(requestAnimationFrame)`

test('in WebKit each sheet is one page, on either paper, whichever was chosen', async () => {
  if (!['gjs', 'xvfb-run', 'pdftotext'].every((name) => findOnPath(name))) throw new Error(ADVICE)
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  const served = await serveBuild()
  onTestFinished(served.stop)
  const jobs = ['A4', 'US Letter'].flatMap((chosen) =>
    ['iso_a4', 'na_letter'].flatMap((paper) =>
      MARGINS.map((margins) => ({
        script: choosing(chosen),
        paper,
        margins,
        file: `${FOLDER}/${chosen.replace(' ', '')}-on-${paper}-${margins.join('-')}.pdf`,
      })),
    ),
  )
  // A sixth letter makes a second sheet.
  const [first, ...rest] = jobs
  const script = `${first?.script}; document.querySelector('.letter-cell[aria-label=あ]').click(); await find('[role=status]', '2 pages')`
  const task = { url: `${served.url}#/parents/worksheets`, jobs: [{ ...first, script }, ...rest] }
  await run(
    'xvfb-run',
    [
      '--auto-servernum',
      '--server-args=-screen 0 1400x1400x24',
      'gjs',
      'scripts/webkit/print.gjs',
      JSON.stringify(task),
    ],
    {
      env: {
        ...process.env,
        GDK_BACKEND: 'x11',
        LC_ALL: 'C.UTF-8',
        LANGUAGE: 'en',
        GTK_PRINT_BACKENDS: 'file',
      },
      timeout: 120_000,
    },
  )
  for (const { file } of jobs) {
    const pages = (await run('pdftotext', [file, '-'])).stdout.split('\f').slice(0, -1)
    // The credit is a sheet's last line.
    expect
      .soft(
        pages.map((page) => page.includes('kanjivg.tagaini.net')),
        file,
      )
      .toEqual([true, true])
  }
})
