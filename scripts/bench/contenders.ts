import { chromium, expect, type Browser, type Locator, type Page } from '@playwright/test'
import type HanziWriter from 'hanzi-writer'
import { getStroke } from 'perfect-freehand'
import type SignaturePad from 'signature_pad'
import { boardOf } from '../../e2e/support/board'
import { BOX, type Polyline } from '../../src/geometry/point'
import { pathOf } from '../../src/geometry/pathOf'
import { respace } from '../../src/geometry/polyline'
import { modelOf } from '../../src/kana/models'
import { packageFile } from '../data/files'
import { launchOptions } from '../test/chromium'
import { openIpad } from '../test/ipad'

declare global {
  interface Window {
    SignaturePad: typeof SignaturePad
    HanziWriter: typeof HanziWriter
  }
}

export type Name = 'Nazotte' | 'bare canvas' | 'signature_pad' | 'hanzi-writer'

/** Each has a browser of its own, so that its CPU is all its own. */
export interface Contender {
  readonly name: Name
  readonly browser: Browser
  readonly page: Page
  /** The letter's box. */
  readonly box: Locator
  /** Shows an empty board without a reload, so that code that has been compiled stays so. */
  show(kana: string): Promise<void>
}

const INK = { width: 30, colour: '#2f6fd0' }
const HANZI_BOX = 1024
const HANZI_TOP = 900

export async function showLetter(page: Page, kana: string): Promise<void> {
  const board = boardOf(page)
  if ((await board.count()) > 0 && (await board.getAttribute('data-kana')) === kana)
    await showLetter(page, kana === 'し' ? 'つ' : 'し')
  await page.goto(`#/trace/${kana}`)
  await expect(board).toHaveAttribute('data-kana', kana, { timeout: 30_000 })
}

async function showPaper(page: Page): Promise<void> {
  await page.goto('#/paper')
  await expect(page.getByTestId('square')).toBeVisible({ timeout: 30_000 })
  const written = page.locator('.paper-written path')
  if ((await written.count()) > 0) await page.getByTestId('undo').tap()
  await expect(written).toHaveCount(0)
}

/** Where she writes, with the test id of the letter's box and the width of the ink, in CSS px. */
const VENUES = {
  board: { show: showLetter, box: 'board', inkWidth: () => INK.width },
  paper: { show: showPaper, box: 'square', inkWidth: (side: number) => (7 * side) / BOX },
}

export type Venue = keyof typeof VENUES

type Rect = Record<'x' | 'y' | 'width' | 'height', number>

function bareCanvas(board: HTMLElement, ink: typeof INK): void {
  const context = board.querySelector('canvas')?.getContext('2d')
  if (!context) return
  Object.assign(context, {
    lineWidth: ink.width,
    lineCap: 'round',
    lineJoin: 'round',
    strokeStyle: ink.colour,
  })
  let last: PointerEvent | undefined
  const { left, top } = board.getBoundingClientRect()
  board.onpointerdown = (event) => (last = event)
  board.onpointerup = () => (last = undefined)
  board.onpointermove = (event) => {
    if (!last) return
    context.beginPath()
    context.moveTo(last.clientX - left, last.clientY - top)
    context.lineTo(event.clientX - left, event.clientY - top)
    context.stroke()
    last = event
  }
}

function signaturePad(board: HTMLElement, ink: typeof INK): void {
  const canvas = board.querySelector('canvas')
  if (canvas)
    new window.SignaturePad(canvas, {
      minWidth: ink.width / 2,
      maxWidth: ink.width / 2,
      penColor: ink.colour,
    })
}

/** hanzi-writer ships no kana, so it is given our models in its own format. */
function hanziData(kana: string) {
  const turned = (line: Polyline) =>
    line.map(([x, y]): [number, number] => [(x * HANZI_BOX) / BOX, HANZI_TOP - (y * HANZI_BOX) / BOX])
  const medians = modelOf(kana).map(({ points }) => turned(respace(points, 8)))
  return {
    medians,
    strokes: medians.map(
      (line) => `${pathOf(getStroke(line, { size: 60, thinning: 0, streamline: 0, last: true }))}Z`,
    ),
  }
}

async function hanziQuiz(
  board: HTMLElement,
  {
    ink,
    kana,
    data,
    scale,
  }: { ink: typeof INK; kana: string; data: ReturnType<typeof hanziData>; scale: number },
): Promise<void> {
  const side = board.clientWidth
  board.replaceChildren()
  const options = {
    width: side,
    height: side,
    padding: 0,
    drawingWidth: (ink.width * scale) / side,
    drawingColor: ink.colour,
  }
  const writer = window.HanziWriter.create(board, kana, {
    ...options,
    showCharacter: false,
    charDataLoader: () => data,
  })
  await writer.quiz({ onCorrectStroke: ({ strokeNum }) => (board.dataset.stroke = String(strokeNum + 1)) })
}

async function emptyBoard(page: Page, canvas: Rect, box: Rect): Promise<void> {
  const at = ({ x, y, width, height }: Rect): string =>
    `position:fixed;left:${Math.round(x)}px;top:${Math.round(y)}px;width:${width}px;height:${height}px`
  await page.evaluate(
    (html) => {
      document.body.innerHTML = html
      const canvas = document.querySelector('canvas')
      if (!canvas) return
      canvas.width = canvas.clientWidth * devicePixelRatio
      canvas.height = canvas.clientHeight * devicePixelRatio
      canvas.getContext('2d')?.scale(devicePixelRatio, devicePixelRatio)
    },
    `<div data-testid="square" style="${at(box)}"></div>
    <div data-testid="board" data-stroke="0" style="${at(canvas)};touch-action:none">
      <canvas style="${at(canvas)}"></canvas></div>`,
  )
}

const RIVALS = {
  'bare canvas': {
    script: '',
    start: (page: Page, ink: typeof INK) => boardOf(page).evaluate(bareCanvas, ink),
  },
  signature_pad: {
    script: 'signature_pad/dist/signature_pad.umd.min.js',
    start: (page: Page, ink: typeof INK) => boardOf(page).evaluate(signaturePad, ink),
  },
  'hanzi-writer': {
    script: 'hanzi-writer/dist/hanzi-writer.min.js',
    start: (page: Page, ink: typeof INK, kana: string) =>
      boardOf(page).evaluate(hanziQuiz, { ink, kana, data: hanziData(kana), scale: HANZI_BOX }),
  },
}

/** Opens Nazotte, and each rival on a canvas of the same size with ink of the same width. */
export async function withContenders(
  url: string,
  rivals: readonly (keyof typeof RIVALS)[],
  use: (contenders: Contender[]) => Promise<void>,
  venue: Venue = 'board',
): Promise<void> {
  const browsers: Browser[] = []
  async function open() {
    const browser = await chromium.launch(launchOptions())
    browsers.push(browser)
    return { browser, page: await openIpad(browser, url) }
  }
  try {
    const ours = await open()
    const { show, box: testId, inkWidth } = VENUES[venue]
    await show(ours.page, 'の')
    const rectOf = (part: Locator): Promise<Rect> =>
      part.evaluate((each) => each.getBoundingClientRect().toJSON())
    const [canvas, box] = [
      await rectOf(ours.page.locator('canvas')),
      await rectOf(ours.page.getByTestId(testId)),
    ]
    const ink = { ...INK, width: inkWidth(box.width) }
    const contenders: Contender[] = [
      { name: 'Nazotte', ...ours, box: ours.page.getByTestId(testId), show: (kana) => show(ours.page, kana) },
    ]
    for (const name of rivals) {
      const { browser, page } = await open()
      const { script, start } = RIVALS[name]
      if (script) await page.addScriptTag({ path: packageFile(script) })
      contenders.push({
        name,
        browser,
        page,
        box: page.getByTestId('square'),
        show: (kana) => emptyBoard(page, canvas, box).then(() => start(page, ink, kana)),
      })
    }
    await use(contenders)
  } finally {
    await Promise.all(browsers.map((browser) => browser.close()))
  }
}
