import { expect, it } from 'vitest'
import { asSpoken } from './asSpoken'

it.each([
  ['ばあばへこんにちは', 'ばあばえこんにちわ'],
  ['わたしははなが?すき', 'わたしわはながすき'],
  ['ぱぱはやくかえってね', 'ぱぱはやくかえってね'],
  ['へびとはと', 'へびとはと'],
])('%s is read back as %s', (message, spoken) => {
  expect(asSpoken(message)).toBe(spoken)
})
