import type { Beat } from '../act'
import { all, burst, feels, flash, hop, pulse, sound, sway, walk } from '../moves'
import { A, B, type Aim, type Move } from '../scene'

export const NEAR: Beat = [0.7, walk(A, { by: B })]
export const GLAD: Beat = [0.9, hop(A, 2), feels(A, 'smiling-face-with-smiling-eyes')]
export const MOUTH: Aim = { head: A, x: 0.16, y: -0.06 }
export const HELD: Aim = { on: A, x: 0.48, y: -0.05, most: 0.65, depth: 2 }
export const AS_BEFORE: Aim = { y: 0, size: 1, stretch: 1, tilt: 0, opacity: 1 }

export const lean = (times: number): Move => pulse(A, times, { tilt: 9, x: 0.05 })
export const shiver = (times: number): Move => sway(A, times, { x: 0.035, tilt: 2 })
export const splash = (at: Aim): Move => all(sound('pop'), burst('droplet', at, 0.7))

/** Works on the thing with a tool. */
export const withTool = (tool: string, at: Aim, ...moves: Move[]): Beat[] => [
  [0.8, walk(A, { by: B, x: 0.12 }), flash(tool, { ...HELD, size: 0.55 })],
  [2.2, lean(5), flash(tool, { on: B, size: 0.6, ...at }), ...moves],
]
