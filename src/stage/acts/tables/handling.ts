// What moves a thing.
import { isRidden, type Act, type Beat, type Row } from '../act'
// prettier-ignore
import { during, dust, faster, feels, flash, hop, inSteps, leap, link, pulse, set, show, sound, sparkle, speed, spin,
  spray, springy, steady, steps, sway, to, walk } from '../moves'
import { A, B, C, type Aim } from '../scene'
import { GLAD, HELD, lean, NEAR, withTool } from './shared'

const OVERHEAD: Aim = { atop: A, y: 0.88, most: 1.1, depth: 2 }

/** ひく is also to play one of these. */
const INSTRUMENTS = ['ピアノ', 'ギター', 'バイオリン']

// prettier-ignore
const PLAYS: Act = { b: true, tells: 1.5, beats: withTool('palm-down-hand', { x: 0.2, y: 0.2, size: 0.45 },
  pulse('palm-down-hand', 9, { y: 0.1 }), spray('musical-notes', { on: B, y: 0.4, size: 0.34 })) }

// prettier-ignore
const SNAPS: Act = { b: true, tells: 2.4, beats: [
  NEAR, [0.6, to(B, { head: A, x: 0.3, most: 0.6, depth: 2 })],
  [1.4, sound('pop'), flash('act-rays', { on: B, x: 0.4, y: 0.3, size: 0.8, depth: 1.5 }), feels(A, 'winking-face')],
] }

// prettier-ignore
export const HANDLING = {
  なげる: { b: 'basketball', size: 0.4, c: true, tells: 2.4,
    opens: [set(A, { x: -1.3 }), set(B, { x: -0.5 }), set(C, { x: 1.5 })], beats: [
    [0.6, leap(B, { ...OVERHEAD, most: 0.75, y: 0.8 }, 0.2)],
    [0.5, to(A, { tilt: -22 }), to(B, { dx: -0.45 })],
    [1.1, sound('pop'), during(0, 0.2, to(A, { tilt: 16 })), leap(B, { x: 1.15, y: 0.15 }, 0.7), spin(B, 2), speed(B),
      flash('palm-down-hand', { head: A, x: 0.42, y: 0.25, tilt: -30, size: 0.42 })],
    [0.9, to(A, { tilt: 0 }), to(B, { y: 0 }), hop(B, 2, 0.15), hop(C, 2)],
  ] },
  ける: { b: 'soccer-ball', size: 0.45, tells: 2.3,
    opens: [show('goal-net', { x: 1.7, size: 1.1, depth: -1 }), set(B, { most: 0.9 })], beats: [
    [0.6, to(A, { dx: -0.2, tilt: 8 })],
    [0.35, to(A, { by: B, tilt: -22 }, faster)],
    [0.9, sound('drum'), flash('running-shoe', { on: A, x: 0.5, y: -0.25, tilt: -35 }),
      during(0, 0.6, flash('collision', { on: A, x: 0.8, y: -0.2, size: 0.4 })), leap(B, { x: 1.7, most: 0.7 }, 0.5),
      spin(B, 2)],
    [0.9, to(A, { tilt: 0 }), hop(A, 2), hop(B, 2, 0.1), sparkle(B)],
  ] },
  おす: { b: 'package', size: 1, tells: 1.55, beats: [
    NEAR, [2.4, to(B, { dx: 1.1, tilt: 5 }, inSteps(3)), set(A, { by: B, x: -0.04 }),
      during(0, 0.1, to(A, { tilt: 18 })), pulse(A, 6, { y: 0.03 }),
      flash('raised-hand', { on: B, x: 0.42, size: 0.38 }), dust(A), flash('act-arrow', { on: B, y: 0.5, dy: 0.2 }),
      feels(A, 'confounded-face')],
    [0.6, to(A, { tilt: 0 }), to(B, { tilt: 0 })],
  ] },
  ひっぱる: ({ thing = '' }) => INSTRUMENTS.includes(thing) ? PLAYS : { b: 'turnip', size: 0.9, tells: 1.55, beats: [
    [0.6, link('act-rope', { on: A, x: 0.25 }, { on: B }, 0.06, 0.5)],
    [2.2, during(0, 0.1, to(A, { tilt: -24 })), to(A, { dx: -0.6 }, inSteps(3)),
      to(B, { dx: -0.45, tilt: -16 }, inSteps(3)), pulse(B, 3, { stretch: -0.12 }),
      link('act-rope', { on: A, x: 0.25 }, { on: B }, 0.06, 0.5), feels(A, 'confounded-face')],
    [0.7, sound('pop'), leap(B, { dx: -0.4, tilt: 0 }, 0.5), leap(A, { dx: -0.2, tilt: 0 }, 0.15)],
  ] },
  もつ: { b: 'handbag', several: 'apart', tells: 2.5, beats: [
    NEAR, [0.6, to(B, { ...HELD, x: 0.62, y: 0.15 }), pulse(A, 1, { tilt: 14 })],
    [1.8, pulse(A, 2, { stretch: 0.05 }), set(B, { ...HELD, x: 0.62, y: 0.15 }),
      flash('palm-up-hand', { atop: B, dy: -0.28, dx: -0.06, size: 0.55 })],
  ] },
  はこぶ: { b: 'package', size: 0.8, c: true, several: 'close', tells: 2.5,
    opens: [set(B, { x: -0.5 }), set(A, { by: B, x: 0.3 }), set(C, { x: 2 })], beats: [
    NEAR, [0.6, leap(B, OVERHEAD, 0.2), pulse(A, 1, { stretch: -0.2 })],
    [2.2, to(A, { x: 0.5 }, steady), steps(A, 4), pulse(A, 8, { stretch: -0.06 }), set(B, OVERHEAD),
      sway(B, 4, { tilt: 6 }), flash('sweat-droplets', { on: A, x: -0.55, y: 0.25, size: 0.3 }), dust(A)],
    [0.6, leap(B, { x: 1.3, y: 0 }, 0.2), hop(C, 1)],
  ] },
  ひろう: { b: 'acorn', size: 0.4, tells: 2.45, opens: [set(B, { most: 0.6 }),
    show('basket', { atop: A, x: -0.6, size: 0.55 })], beats: [
    [0.9, to(A, { by: B }), steps(A, 2), set('basket', { atop: A, x: -0.6 }),
      flash('red-exclamation-mark', { head: A, y: 0.5, size: 0.35 })],
    [0.6, to(A, { tilt: 42 }), flash('pinching-hand', { on: B, x: 0.3, y: 0.5, size: 0.42, tilt: 40 })],
    [1, to(A, { tilt: 0 }, faster), leap(B, { on: 'basket', y: 0.25, most: 0.42 }, 0.95)], GLAD,
  ] },
  とる: ({ thing }) => thing === 'カメラ' ? SNAPS : { b: 'red-apple', size: 0.45, tells: 1.8,
    opens: [show('act-shelf', { size: 1.1, depth: -1 }), set(B, { y: 1.05, most: 0.65 })], beats: [
    [0.9, walk(A, { x: -0.95 }), hop(A, 2)],
    [0.8, to(A, { stretch: 1.15 }), show('pinching-hand', { ...HELD, size: 0.45, tilt: -40 }),
      to('pinching-hand', { on: B, x: 0.45, y: -0.2 }),
      link('act-arm', { on: A, x: 0.2 }, { on: 'pinching-hand', x: -0.2, y: -0.2 }, 0.1, 0.5)],
    [0.5, sound('pop'), to(A, { stretch: 1 }), to(B, HELD), to('pinching-hand', { ...HELD, x: 0.25, opacity: 0 })],
    [1, hop(A, 2), set(B, HELD), sparkle(B)],
  ] },
  あける: ({ b, thing = 'ドア' }) => {
    const surprise = (at: Aim): Beat => [1.7, sound('stroke'), show('teddy-bear', { ...at, y: 0, depth: 0.45 }),
      during(0, 0.4, to('teddy-bear', at, springy)), sparkle('teddy-bear'), feels(A, 'grinning-face')]
    if (thing === 'ドア' || thing === 'まど') return { b: 'door', size: 1.3, tells: 2.45,
      opens: [set(B, { least: 1.3, depth: 0.6 }),
      show('act-doorway', { on: B, share: 0.92, stretch: 1.05, depth: -1, opacity: 0 })], beats: [
      [0.8, walk(A, { by: B, x: 0.1 })], [0.7, lean(1), set('act-doorway', { opacity: 1 }),
        to(B, { dx: 0.5, facing: -0.4 })], surprise({ on: 'act-doorway', y: -0.2, share: 0.55 }),
    ] }
    const hasDoor = b === 'building' || isRidden(b)
    return { b: true, tells: 2.45, opens: [set(B, { least: 1, depth: hasDoor ? 0 : 0.5 })], beats: hasDoor ? [
      [0.8, walk(A, { by: B, x: 0.1 }), show('act-doorway', { on: B, y: -0.15, share: 0.55, depth: 0.4 }),
        show('door', { on: B, y: -0.15, share: 0.6, depth: 0.6 })],
      [0.7, lean(1), to('door', { on: B, x: -0.26, y: -0.15, facing: -0.5 })],
        surprise({ on: B, y: -0.2, share: 0.35 }),
    ] : [
      [0.8, walk(A, { by: B, x: 0.1 }), show('act-lid', { on: B, y: 0.36, share: 0.8 })],
      [0.7, lean(1), to('act-lid', { on: B, x: -0.6, y: 0.6, tilt: 65 }, springy)],
        surprise({ on: B, y: 0.6, share: 0.6 }),
    ] }
  },
} satisfies Record<string, Row>
