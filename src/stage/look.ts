import type { Look, Motion } from '../words/changes'

/** A thing stops these when it is called by name. A cat that has learnt to fly does not forget it. */
const PASSING: readonly Motion[] = ['sleeps', 'cries', 'fumes', 'laughs', 'eats', 'hides']

/** What she says later is added, and replaces only what is of the same sort. */
export const addLook = (look: Look, later: Look): Look => ({ ...look, ...later })

/** A thing's look once she has written its name, and perhaps `said` something of it. */
export function lookAfterWriting(look: Look, said: Look = {}): Look {
  const { motion, ...awake } = look
  return addLook(motion && PASSING.includes(motion) ? awake : look, said)
}

export const isPlain = (look: Look): boolean => Object.values(look).every((part) => part === undefined)
