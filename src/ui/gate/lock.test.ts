import { expect, test } from 'vitest'
import { seeded } from '../../geometry/chance'
import { enter, newLock, rested, type Lock } from './lock'

const chance = seeded('gate')
const press = (lock: Lock, keys: string): Lock =>
  [...keys].reduce((now, key) => enter(now, now.entered + key, chance), lock)

test('a grown-up who reads the digits passes, on a Japanese keyboard too', () => {
  const lock = newLock(chance)
  const wide = lock.code.replace(/\d/g, (digit) => '０１２３４５６７８９'.charAt(Number(digit)))
  expect(press(lock, lock.code).state).toBe('open')
  expect(press(lock, wide).state).toBe('open')
  expect(press(lock, [...lock.code].join(' ')).state).toBe('open')
})

test('the digits are four different ones from 4 to 9, and never a run of keys', () => {
  const codes = new Set(Array.from({ length: 5000 }, () => newLock(chance).code))
  expect(codes.size).toBe(6 * 5 * 4 * 3 - 6)
  for (const code of codes) expect(code).toMatch(/^(?!.*(.).*\1)[4-9]{4}$/)
  expect(['4567', '6789', '9876'].filter((run) => codes.has(run))).toEqual([])
})

test('after a slip the field is empty, and the new digits pass at once', () => {
  const lock = press(newLock(chance), '1111')
  expect(lock).toMatchObject({ entered: '', wrong: 1, state: 'asking' })
  expect(press(lock, lock.code).state).toBe('open')
})

test('a child who keeps mashing gets three guesses, however long she goes on', () => {
  const keys = Array.from({ length: 100_000 }, () => Math.floor(chance() * 10)).join('')
  const lock = press(newLock(chance), keys)
  expect(lock).toMatchObject({ wrong: 3, state: 'resting' })
  expect(press(lock, lock.code).state).toBe('resting')
})

test('once the keys are left alone, a grown-up can still pass', () => {
  const lock = rested(press(newLock(chance), '1'.repeat(50)))
  expect(press(lock, lock.code).state).toBe('open')
})
