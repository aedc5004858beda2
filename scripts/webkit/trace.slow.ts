// WebKitGTK is Safari's engine but not an iPad: it takes a mouse and a pen from WebDriver, and no touch.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { BOX } from '../../src/geometry/point'
import { respace } from '../../src/geometry/polyline'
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

async function trace(kana: string, pointerType: 'mouse' | 'pen'): Promise<void> {
  await expectBoard({ kana, stroke: '0', state: 'tracing' })
  const box = await webkit.run<DOMRect>(`return ${BOARD}.getBoundingClientRect().toJSON()`)
  for (const [index, { points }] of modelOf(kana).entries()) {
    const [first, ...rest] = respace(points, 5).map(([x, y]) => ({
      type: 'pointerMove',
      duration: 0,
      x: Math.round(box.x + (x / BOX) * box.width),
      y: Math.round(box.y + (y / BOX) * box.height),
    }))
    const actions = [first, { type: 'pointerDown', button: 0 }, ...rest, { type: 'pointerUp', button: 0 }]
    await webkit.command('actions', {
      actions: [{ type: 'pointer', id: pointerType, parameters: { pointerType }, actions }],
    })
    await expectBoard({ stroke: String(index + 1) })
    if (index === 0) await expect.poll(inkedPixels, PATIENCE).toBeGreaterThan(box.width * 5)
  }
  await expectBoard({ state: 'done' })
}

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
