import { expect, test } from 'vitest'
import { modelOf } from '../kana/models'
import { MISTAKES } from '../learning/child'
import { adviceOn, tipsOnce } from '../learning/report/advice'
import { cornerText } from './cornerText'
import { LANGUAGES } from './languages'

const en = cornerText('en').advice
const ja = cornerText('ja').advice

test('starting も with a crossbar is put in plain words', () => {
  const habit = { kind: 'swaps', due: 0, drew: 1 } as const
  expect(adviceOn('も', habit, en).mistake).toBe(
    'Starts も with the top crossbar; it begins with the long stroke.',
  )
  expect(adviceOn('も', habit, ja).mistake).toBe('「も」を上の横線から書き始めています。1画目は長い線です。')
})

test('a stroke drawn too early names the one she skipped', () => {
  expect(adviceOn('は', { kind: 'swaps', due: 1, drew: 2 }, en).mistake).toBe(
    'Draws the long stroke of は too early; the crossbar comes before it.',
  )
})

test('a stroke drawn backwards says where it starts', () => {
  expect(adviceOn('し', { kind: 'reverses', stroke: 0 }, en).mistake).toBe(
    'Draws the stroke of し backwards; it starts at the top.',
  )
})

test('the ring of ぱ does go clockwise from the bottom, as the advice says', () => {
  const ring = modelOf('ぱ')[3]!.points
  expect(adviceOn('ぱ', { kind: 'reverses', stroke: 3 }, en).mistake).toContain('clockwise from the bottom')
  expect(Math.max(...ring.map(([, y]) => y)) - ring[0]![1]).toBeLessThan(1)
  expect(ring[5]![0]).toBeLessThan(ring[0]![0])
})

test.each(LANGUAGES)('each kind of mistake has words of its own in %s', (language) => {
  const said = MISTAKES.map((kind) => adviceOn('ょ', { kind }, cornerText(language).advice).mistake)
  expect(new Set(said).size).toBe(MISTAKES.length)
  for (const sentence of said) expect(sentence).toContain('ょ')
})

test.each(LANGUAGES)('letters with one kind of trouble share one tip in %s', (language) => {
  const habits = [
    ['さ', { kind: 'confuses', other: 'ち' }],
    ['も', { kind: 'swaps', due: 0, drew: 1 }],
    ['ち', { kind: 'confuses', other: 'さ' }],
    ['や', { kind: 'swaps', due: 0, drew: 2 }],
    ['き', { kind: 'missing' }],
    ['ほ', { kind: 'missing' }],
    ['た', { kind: 'wrong' }],
    ['い', { kind: 'missing' }],
  ] as const
  const rows = habits.map(([kana, habit]) => ({
    kana,
    ...adviceOn(kana, habit, cornerText(language).advice),
  }))
  const groups = tipsOnce(rows).map(({ letters }) => letters.map(({ kana }) => kana).join(''))
  expect(groups).toEqual(['さち', 'もや', 'きほい', 'た'])
})
