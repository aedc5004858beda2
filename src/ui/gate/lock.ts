import { shuffled, type Chance } from '../../geometry/chance'

const CODE_LENGTH = 4
/** 一 二 三 are left out: a child can count their lines. */
const DIGITS = ['4', '5', '6', '7', '8', '9']
/** What a finger drawn along the keys gives. */
const SWEEPS = ['456789', '987654']
/** Someone who can read seldom gets it wrong this often in a row. */
const WRONG_BEFORE_REST = 3

export interface Lock {
  readonly code: string
  readonly entered: string
  /** Wrong answers in a row. */
  readonly wrong: number
  /** While `resting` nothing counts. It lasts until the keys are left alone, which mashing never does. */
  readonly state: 'asking' | 'resting' | 'open'
}

/** No digit comes twice, so drumming on one key cannot pass. */
function newCode(chance: Chance): string {
  const code = shuffled(DIGITS, chance).slice(0, CODE_LENGTH).join('')
  return SWEEPS.some((sweep) => sweep.includes(code)) ? newCode(chance) : code
}

export const newLock = (chance: Chance): Lock => ({
  code: newCode(chance),
  entered: '',
  wrong: 0,
  state: 'asking',
})

/** `text` is all that stands in the field. A Japanese keyboard types full-width digits. */
export function enter(lock: Lock, text: string, chance: Chance): Lock {
  // A fresh object, so that whoever times the rest sees the press.
  if (lock.state !== 'asking') return { ...lock }
  const entered = text.replace(/[^0-9０-９]/g, '')
  if (entered.length < CODE_LENGTH) return { ...lock, entered }
  if (entered.normalize('NFKC') === lock.code) return { ...lock, entered, state: 'open' }
  const wrong = lock.wrong + 1
  return { ...newLock(chance), wrong, state: wrong < WRONG_BEFORE_REST ? 'asking' : 'resting' }
}

export const rested = (lock: Lock): Lock => (lock.state === 'resting' ? { ...lock, state: 'asking' } : lock)
