import { expect, it } from 'vitest'
import { endOf } from '../geometry/polyline'
import { ALL_KANA } from '../kana/chart'
import { letterOf } from '../kana/letters'
import { patternOf } from './coach/pattern'
import { endsAsTaught, liftOf } from './endings'
import { backwards, strokesOf } from './testChild'

const timed = (points, rest = 0, msAt = () => 10) => {
  let time = 0
  const times = points.map((_, at) => (time += at > 0 ? msAt(at / points.length) : 0))
  return { points: [...points, endOf(points)], times: [...times, time + rest], crayon: 'blue' }
}
const [SHI] = strokesOf('し')

it('takes a rest of 80 ms for a stop, an unbroken pace for a sweep, and slowing down or a crawl for neither', () => {
  expect([80, 60, 0].map((rest) => liftOf(timed(SHI, rest)))).toEqual(['tome', 'harai', 'harai'])
  expect(liftOf(timed(SHI, 0, (share) => (share > 0.9 ? 40 : 10)))).toBeNull()
  expect(liftOf(timed(SHI, 0, () => 35))).toBeNull()
  expect(liftOf({ points: SHI, times: SHI.map(() => 0) })).toBeNull()
})

it('praises the sweep of し only if she swept, and the stop of く only if she stopped', () => {
  const did = (kana, rest) => endsAsTaught(letterOf(kana), 0, timed(strokesOf(kana)[0], rest))
  expect([did('し', 0), did('し', 200), did('く', 0), did('く', 200)]).toEqual([true, false, false, true])
  expect(endsAsTaught(letterOf('し'), 0, timed(backwards(SHI)))).toBe(false)
})

it('finds every hook that she made, and none that she left out', () => {
  const hooks = ALL_KANA.map((kana) => letterOf(kana)).flatMap((letter) =>
    patternOf(letter).flatMap(({ needsHook, whole, body }, at) =>
      needsHook ? [[letter.text, ...[whole, body].map((line) => endsAsTaught(letter, at, timed(line)))]] : [],
    ),
  )
  expect(hooks.length).toBeGreaterThan(20)
  expect(hooks.filter(([, made, leftOut]) => !made || leftOut)).toEqual([])
})
