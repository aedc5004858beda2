// What comes over a thing.
import type { Beat, Row } from '../act'
// prettier-ignore
import { burst, during, faster, feels, flash, hide, hop, poof, pulse, show, sound, sparkle, spray, springy, sway, to,
  twirl } from '../moves'
import { A } from '../scene'
import { AS_BEFORE, shiver } from './shared'

const BACK: Beat = [0.7, sound('pop'), to(A, AS_BEFORE, springy)]

// prettier-ignore
export const CHANGING = {
  ひかる: { tells: 1.5, beats: [
    [0.6, pulse(A, 1, { stretch: -0.12 }), flash('sparkles', { head: A, y: 0.4, size: 0.3 })],
    [2.6, sound('stroke'), pulse(A, 1, { y: 0.2 }), flash('act-rays', { on: A, size: 1.6, depth: -1 }),
      pulse('act-rays', 5, { size: 0.18, tilt: 12 }), sparkle(A)],
  ] },
  さく: { tells: 2.5, beats: [
    [0.9, to(A, { size: 0.45 }), flash('watering-can', { x: -0.6, y: 0.6, size: 0.6, tilt: 20 })],
    [0.8, to(A, { y: 0.6 }), show('act-stem', { size: 0.85, depth: -1 })],
    [2, sound('stroke'), during(0, 0.3, to(A, { size: 0.75, y: 0.6 }, springy)),
      show('act-petals', { on: A, size: 1.3, depth: 0.5 }), sway('act-petals', 1, { tilt: 14 }), sparkle(A)],
  ] },
  のびる: { tells: 2.5, beats: [
    [0.5, pulse(A, 1, { stretch: -0.2 })],
    [1.5, to(A, { stretch: 1.75, size: 1.2 }), flash('act-arrow', { on: A, x: 0.9, y: 0.2, tilt: -90 })],
    [0.9, sway(A, 2, { tilt: 4 }), flash('act-arrow', { on: A, x: 0.9, y: 0.3, tilt: -90 })], BACK,
  ] },
  ふくらむ: { tells: 3.9, beats: [
    ...[1.15, 1.35, 1.55].map((size): Beat => [0.55, sound('pop'), to(A, { size, stretch: 0.92 }, springy)]),
    [1.3, to(A, { y: 0.35 }), sway(A, 1, { tilt: 6 }), flash('act-balloon', { on: A, y: -0.06, share: 1.3, depth: 0 })],
    [0.9, to(A, AS_BEFORE), sway(A, 3, { x: 0.4, tilt: 25 })],
  ] },
  とける: { tells: 1.75, beats: [
    [0.8, show('sun', { x: 0.8, y: 0.8, size: 0.6 }), flash('sweat-droplets', { head: A, y: 0.3, size: 0.3 })],
    [2, to(A, { stretch: 0.42, size: 0.7, y: -0.02 }), sway(A, 3, { tilt: 3 }),
      show('act-pool', { y: -0.12, size: 0.5, stretch: 0.4, depth: -1 }), to('act-pool', { size: 0.85 }),
      feels(A, 'melting-face')],
    [0.4], [0.8, sound('pop'), hide('sun'), hide('act-pool'), to(A, AS_BEFORE, springy)],
  ] },
  きえる: { tells: 1.5, beats: [
    [0.8, flash('magic-wand', { head: A, x: 0.55, y: 0.3, facing: -1 }), sway('magic-wand', 2, { tilt: 25 })],
    [1.3, to(A, { opacity: 0 }), sparkle(A), show('act-dashes', { on: A, size: 1.15 })],
    [1, flash('red-question-mark', { on: A })],
    [0.7, poof(A), hide('act-dashes'), to(A, AS_BEFORE)],
  ] },
  こわれる: { tells: 1.6, beats: [
    [0.8, shiver(7)],
    [1.3, sound('drum'), during(0, 0.25, to(A, { tilt: 24, stretch: 0.8 }, faster)),
      show('act-crack', { on: A, size: 0.9, tilt: 80 }), burst('nut-and-bolt', { on: A, size: 0.28 }, 0.85, 5),
      spray('act-puff', { on: A, y: 0.3 }, { count: 2 })],
    [1.2, hide('act-crack'), during(0, 0.5, to(A, AS_BEFORE, springy)),
      flash('adhesive-bandage', { on: A, size: 0.45 }), sparkle(A)],
  ] },
  いる: { tells: 1.5, beats: [
    [0.6, twirl(A, 1)],
    [2, sound('pop'), hop(A, 2, 0.15), flash('raised-hand', { head: A, x: 0.4, y: 0.35, size: 0.45 }),
      flash('act-ring', { y: -0.14, size: 0.8, stretch: 0.5, depth: -1 }), feels(A, 'grinning-face')],
  ] },
  ある: { tells: 1.5, beats: [
    [0.6, show('act-ring', { y: -0.14, size: 0.8, stretch: 0.5, depth: -1 })],
    [2, sound('pop'), pulse(A, 2, { size: 0.08 }),
      flash('backhand-index-pointing-left', { on: A, x: -0.75, y: 0.45, size: 0.6, tilt: 35 }),
      pulse('backhand-index-pointing-left', 4, { x: 0.1, y: -0.07 })],
  ] },
} satisfies Record<string, Row>
