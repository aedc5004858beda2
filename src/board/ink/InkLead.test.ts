import { expect, test, vi } from 'vitest'
import { leadOf } from './InkLead'

const at = (x: number, y = 0) => ({ x, y })

test('at an ordinary pace the browser is not even asked', () => {
  const predict = vi.fn(() => at(30))
  expect(leadOf(at(0), at(15), 30, predict)).toBeUndefined()
  expect(predict).not.toHaveBeenCalled()
})

test('a quick finger is led to where the browser expects it', () => {
  expect(leadOf(at(0), at(20), 30, () => at(38, 4))).toEqual(at(38, 4))
})

test('but by no more than her last move, nor than the width of the ink', () => {
  expect(leadOf(at(0), at(20), 30, () => at(220))).toEqual(at(40))
  expect(leadOf(at(0), at(100), 30, () => at(200))).toEqual(at(130))
})

test.each([undefined, at(20), at(5), at(NaN)])('a prediction of %o shows nothing', (ahead) => {
  expect(leadOf(at(0), at(20), 30, () => ahead)).toBeUndefined()
})
