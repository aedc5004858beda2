import { expect, it } from 'vitest'
import { ANY_WIDTH } from '../../board/input/testHands'
import { isPress } from './press'

const BUTTON = { left: 0, top: 0, right: 100, bottom: 100 }
const FINGER = { x: 95, y: 50, time: 0, width: 24, besideFinger: false, drawing: false, begun: 0 }

it.each([
  ['a tap', {}, {}, true],
  ['a slide of 30 px that ends outside', {}, { x: 125 }, true],
  ['a finger that is dragged far away', {}, { x: 200 }, false],
  ['a hand that rests', { width: 230 }, { width: 1, time: 900 }, false],
  ['a hand that lands small, spreads and rests', {}, { width: 540, time: 900 }, false],
  [
    'a hand that brushes it while her finger is down',
    { width: 230, besideFinger: true },
    { width: 1 },
    false,
  ],
  ['a flat finger that is held there', { width: 129 }, { width: 129, time: 3000 }, true],
  ['a flat finger beside another', { width: 129, besideFinger: true }, { width: 129 }, true],
  ['a finger that lands wide and is then held', { width: 540 }, { width: 52, time: 900 }, true],
  ['a contact that lands during a stroke', { drawing: true }, {}, false],
  ['a contact that lifts during a stroke', {}, { drawing: true, begun: 1 }, false],
  ['a contact that rested there through a whole stroke', {}, { begun: 1 }, false],
])('%s', (_, down, up, pressed) => {
  expect(isPress({ ...FINGER, ...down }, { ...FINGER, ...up }, BUTTON)).toBe(pressed)
})

it.each(ANY_WIDTH)('a lone brief contact %i px wide presses', (width) => {
  expect(isPress({ ...FINGER, width }, { ...FINGER, width, time: 300 }, BUTTON)).toBe(true)
})
