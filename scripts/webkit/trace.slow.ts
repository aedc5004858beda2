// WebKitGTK is Safari's engine but not an iPad: it takes a mouse and a pen from WebDriver, and no touch.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { BOX, type Polyline } from '../../src/geometry/point'
import { respace } from '../../src/geometry/polyline'
import { spoil } from '../../src/judge/coach/spoil'
import { letterOf } from '../../src/kana/letters'
import { modelOf } from '../../src/kana/models'
import { serveBuild, type Served } from '../start/launch'
import { PATIENCE, openWebKit, type WebKit } from './driver'

const BOARD = `document.querySelector('[data-testid=board]')`

let served: Served
let webkit: WebKit

beforeAll(async () => {
  served = await serveBuild()
  webkit = await openWebKit()
  await webkit.command('window/rect', { width: 1180, height: 900 })
})

afterAll(() => Promise.all([webkit?.close(), served?.stop()]))

const expectBoard = (data: object): Promise<void> =>
  expect.poll(() => webkit.run(`return { ...${BOARD}?.dataset }`), PATIENCE).toMatchObject(data)

const inkedPixels = (): Promise<number> =>
  webkit.run(`
    const pixels = (canvas) => new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer)
    return [...${BOARD}.querySelectorAll('canvas')].reduce((sum, canvas) => sum + pixels(canvas).filter(Boolean).length, 0)`)

type Pointer = 'mouse' | 'pen'

const boardBox = (): Promise<DOMRect> => webkit.run(`return ${BOARD}.getBoundingClientRect().toJSON()`)

async function draw(line: Polyline, pointerType: Pointer): Promise<void> {
  const box = await boardBox()
  const [first, ...rest] = respace(line, 5).map(([x, y]) => ({
    type: 'pointerMove',
    duration: 0,
    x: Math.round(box.x + (x / BOX) * box.width),
    y: Math.round(box.y + (y / BOX) * box.height),
  }))
  const actions = [first, { type: 'pointerDown', button: 0 }, ...rest, { type: 'pointerUp', button: 0 }]
  await webkit.command('actions', {
    actions: [{ type: 'pointer', id: pointerType, parameters: { pointerType }, actions }],
  })
}

async function trace(kana: string, pointerType: Pointer): Promise<void> {
  await expectBoard({ kana, stroke: '0', state: 'tracing' })
  const { width } = await boardBox()
  for (const [index, { points }] of modelOf(kana).entries()) {
    await draw(points, pointerType)
    await expectBoard({ stroke: String(index + 1) })
    if (index === 0) await expect.poll(inkedPixels, PATIENCE).toBeGreaterThan(width * 5)
  }
  await expectBoard({ state: 'done' })
}

test('in WebKit her tiny つ bends larger by itself', async () => {
  await webkit.command('url', { url: `${served.url}#/write/つ` })
  await expectBoard({ kana: 'つ', state: 'tracing' })
  await draw(spoil(letterOf('つ'), { fault: 'small' })[0] ?? [], 'mouse')
  const width = `return document.querySelector('.tip-bending g path')?.getBBox().width ?? 0`
  await expect.poll(() => webkit.run(width), PATIENCE).toBeGreaterThan(60)
})

test('in WebKit she traces, works offline after a reload, and with the cache emptied her parent is told what to do', async () => {
  await webkit.command('url', { url: `${served.url}#/trace/あ` })
  await trace('あ', 'mouse')
  const worker = `return navigator.serviceWorker.getRegistration().then((found) => found?.active?.state)`
  await expect.poll(() => webkit.run(worker), PATIENCE).toBe('activated')

  await served.stop()
  await webkit.run(`window.beforeReload = true; location.hash = '#/trace/い'`)
  await webkit.command('refresh', {})
  expect(await webkit.run(`return 'beforeReload' in window`)).toBe(false)
  await trace('い', 'pen')
  const packed = `return document.querySelector('.easel-picture').naturalWidth`
  await expect.poll(() => webkit.run(packed), PATIENCE).toBeGreaterThan(0)

  await webkit.run(`location.hash = '#/parents'`)
  await expect
    .poll(() => webkit.run(`return document.querySelectorAll('[data-testid=gate]').length`), PATIENCE)
    .toBe(1)

  await webkit.run(`return caches.keys().then(async ([name]) => {
    const cache = await caches.open(name)
    await Promise.all((await cache.keys()).map((key) => cache.delete(key)))
  })`)
  await webkit.command('refresh', {})
  await expect
    .poll(() => webkit.run(`return document.body.innerText`), PATIENCE)
    .toContain('Do not remove the icon')
})
