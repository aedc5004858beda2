import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { download } from './download'

beforeEach(() => {
  vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  vi.spyOn(Math, 'random').mockReturnValue(0.5)
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const right = () => new Response('right')

/** Sends a letter at each of these times, and then ends if `ends`. */
const trickling = (seconds, ends) => (signal) =>
  new Response(
    new ReadableStream({
      start(stream) {
        signal.onabort = () => stream.error(signal.reason)
        seconds.forEach((time, at) => setTimeout(() => stream.enqueue(Buffer.from('right'[at])), time * 1000))
        if (ends) setTimeout(() => stream.close(), Math.max(...seconds) * 1000)
      },
    }),
  )

/** Gives the second at which each request was made, and how it ended. */
async function fromHost(...answers) {
  const asked = []
  vi.stubGlobal('fetch', async (_, { cache, signal }) => {
    asked.push({ at: Date.now() / 1000, cache })
    return (answers[asked.length - 1] ?? answers[answers.length - 1])(signal)
  })
  let outcome
  const isRight = async (bytes) => Buffer.from(bytes).toString() === 'right'
  download('file', { cache: 'default', isRight }).then(
    () => (outcome = 'saved'),
    () => (outcome = 'failed'),
  )
  while (!outcome) {
    await new Promise(setImmediate)
    if (!outcome) vi.advanceTimersByTime(50)
  }
  return { asked, outcome }
}

test('wrong content is asked for again past the browser’s cache, ever more slowly, and never taken', async () => {
  const { asked, outcome } = await fromHost(() => new Response('wrong'))
  expect([outcome, ...asked.map(({ cache }) => cache)]).toEqual([
    'failed',
    'default',
    'reload',
    'reload',
    'reload',
  ])
  const [, first, second, third] = asked.map(({ at }) => at)
  expect(third - second).toBeGreaterThan(second - first)
})

test.each([
  ['30', 30],
  [new Date(45_000).toUTCString(), 45],
  ['86400', 60],
])('a host that says Retry-After: %s is left alone for %i s', async (header, seconds) => {
  const { asked } = await fromHost(
    () => new Response('', { status: 429, headers: { 'Retry-After': header } }),
    right,
  )
  expect(asked[1].at).toBeGreaterThanOrEqual(seconds)
  expect(asked[1].at).toBeLessThan(seconds + 10)
})

test('a request that goes silent is made again, and one that is only slow is not', async () => {
  expect(await fromHost(trickling([1], false), right)).toMatchObject({
    outcome: 'saved',
    asked: { length: 2 },
  })
  expect(await fromHost(trickling([15, 30, 45, 60, 75], true))).toMatchObject({
    outcome: 'saved',
    asked: { length: 1 },
  })
})
