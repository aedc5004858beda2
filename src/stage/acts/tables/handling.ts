// What is done to a thing.
import { isAlive, isRidden, type Act, type Beat, type Kinds, type Row } from '../act'
import {
  all,
  burst,
  during,
  dust,
  faster,
  feels,
  flash,
  hearts,
  hide,
  hop,
  inSteps,
  leap,
  link,
} from '../moves'
import { poof, pulse, set, show, slower, sound, sparkle, speed, spin, spray, springy } from '../moves'
import { steady, steps, sway, to, twirl, walk } from '../moves'
import { A, B, C, type Aim, type Move } from '../scene'

const NEAR: Beat = [0.7, walk(A, { by: B })]
const GLAD: Beat = [0.9, hop(A, 2), feels(A, 'smiling-face-with-smiling-eyes')]
const SHINES: Beat = [1, sound('stroke'), hop(B, 2, 0.15), sparkle(B)]
const MOUTH: Aim = { head: A, x: 0.16, y: -0.06 }
const HELD: Aim = { on: A, x: 0.48, y: -0.05, most: 0.65, depth: 2 }
const OVERHEAD: Aim = { atop: A, y: 0.88, most: 1.1, depth: 2 }
const YUM = feels(A, 'face-savoring-food')
const TIP: Aim = { x: 0.4, y: 1.65 }
const ROD = all(
  link('act-rope', { on: A, x: 0.25, y: -0.1 }, TIP, 0.06),
  link('act-line', TIP, { on: B, y: 0.3 }, 0.02),
)
const lean = (times: number): Move => pulse(A, times, { tilt: 9, x: 0.05 })
const jaws = (times: number): Move => all(flash('act-jaws', { ...MOUTH, x: 0.1, size: 0.14, depth: 1.5 }), pulse('act-jaws', times, { size: 1.4, y: -0.19 })) // prettier-ignore

/** Whoever has been swallowed comes out again, none the worse. */
// prettier-ignore
const popsOut = ({ b }: Kinds): Beat[] => isAlive(b) ? [
  [0.6, sway(A, 5, { x: 0.04, stretch: 0.08 }), feels(A, 'flushed-face')],
  [0.7, sound('pop'), to(A, { size: 1, stretch: 1 }), leap(B, { x: 0.5, y: 0, size: 0.9, tilt: 0, opacity: 1 }, 0.7), spin(B, 1), burst('star', MOUTH, 0.5)],
  [0.9, hop(B, 2), feels(B, 'grinning-squinting-face')],
] : []

/** Works on the thing with a tool. */
const withTool = (tool: string, at: Aim, ...moves: Move[]): Beat[] => [
  [0.8, walk(A, { by: B, x: 0.12 }), flash(tool, { ...HELD, size: 0.55 })],
  [2.2, lean(5), flash(tool, { on: B, size: 0.6, ...at }), ...moves],
]

// prettier-ignore
const wears = (b: string, worn: Aim, from: Aim): Act => ({ b, several: 'apart', tells: 3.3, beats: [
  NEAR,
  [0.6, leap(B, { ...worn, ...from, facing: 1, depth: 2 }, 0.3), pulse(A, 1, { y: from.dy ? 0 : 0.3 })],
  [0.5, to(B, worn, springy), pulse(A, 1, { stretch: -0.12 })],
  [2, sound('stroke'), during(0, 0.5, steps(A, 2)), during(0.5, 1, twirl(A, 1), twirl(B, 1)), set(B, worn), sparkle(A)],
] })

// prettier-ignore
const CUTS: Act = { b: true, tells: 2.4, beats: [
  ...withTool('scissors', { x: 0.25, y: 0.15, tilt: -60 }, pulse('scissors', 6, { stretch: 0.25, x: 0.08 })),
  [1.4, sound('pop'), during(0, 0.25, to(B, { dx: -0.1, tilt: -16, most: 0.5, stretch: 1.35 })), show('half', { on: B, x: -1.3, share: 1, stretch: 1.35, tilt: 16, facing: -1 }, B), flash('scissors', { on: B, x: -0.5, y: 0.9 })],
] }

/** ひく is also to play one of these. */
const INSTRUMENTS = ['ピアノ', 'ギター', 'バイオリン']
// prettier-ignore
const PLAYS: Act = { b: true, tells: 1.5, beats: withTool('palm-down-hand', { x: 0.2, y: 0.2, size: 0.45 }, pulse('palm-down-hand', 9, { y: 0.1 }), spray('musical-notes', { on: B, y: 0.4, size: 0.34 })) }

// prettier-ignore
const SNAPS: Act = { b: true, tells: 2.4, beats: [
  NEAR, [0.6, to(B, { head: A, x: 0.3, most: 0.6, depth: 2 })],
  [1.4, sound('pop'), flash('act-rays', { on: B, x: 0.4, y: 0.3, size: 0.8, depth: 1.5 }), feels(A, 'winking-face')],
] }

// prettier-ignore
export const HANDLING = {
  たべる: (kinds) => ({ b: 'rice-ball', size: 0.55, several: 'around', tells: 1.29, beats: [
    [0.9, walk(A, { by: B }), feels(A, 'drooling-face')],
    [2, during(0, 0.15, to(B, { ...MOUTH, x: 0.46, most: 0.58, facing: 1, tilt: -20, depth: 2 })), during(0.15, 1, to(B, { ...MOUTH, x: 0.25, size: 0 }, inSteps(4))), lean(5), jaws(5), YUM,
      spray('act-crumb', { ...MOUTH, x: 0.3, size: 0.09 }, { dx: 0.2, dy: -0.5, arc: 0.2, times: 4 })],
    [1, sound('pop'), during(0, 0.3, to(A, { size: 1.1, stretch: 0.9 }, springy)), hop(A, 2, 0.1), hearts(A)],
    ...popsOut(kinds),
  ] }),
  のむ: (kinds) => ({ b: 'glass-of-milk', size: 0.7, several: 'around', tells: 1.35, beats: [
    [0.8, walk(A, { by: B, x: 0.15 })],
    [2.2, pulse(A, 6, { stretch: 0.07 }), during(0.3, 1, to(B, { size: kinds.b ? 0 : 0.6 }, faster)), link('act-straw', { ...MOUTH, x: 0.1 }, { on: B, y: 0.5, dy: 0.18 }, 0.07), link('act-straw#2', { on: B, y: 0.5, dy: 0.2 }, { on: B }, 0.07),
      spray('droplet', { on: B, y: 0.5, dy: 0.25, size: 0.15 }, { dx: -0.5, dy: 0.15, fan: 0, count: 3, times: 4 })],
    [1, sound('pop'), pulse(A, 1, { tilt: -14 }), feels(A, 'relieved-face'), flash('act-puff', { ...MOUTH, x: 0.45, size: 0.3 })],
    ...popsOut(kinds),
  ] }),
  なめる: { b: 'lollipop', several: 'around', tells: 1.5, beats: [
    NEAR, [2.4, lean(3), flash('act-tongue', { ...MOUTH, x: 0.32, y: -0.12, size: 0.5 }), sway('act-tongue', 3, { tilt: 25, y: -0.08 }), pulse(B, 3, { tilt: 8 }), spray('droplet', { on: B, size: 0.13 }, { dx: 0.4, dy: 0.3, count: 2 })],
    [0.9, YUM, sparkle(B)],
  ] },
  かむ: { b: 'bone', several: 'around', tells: 2.4, beats: [
    [0.8, walk(A, { by: B, x: 0.2 }), jaws(1)],
    [0.35, to(A, { by: B, x: -0.1, tilt: 10 }, faster), jaws(1)],
    [1.7, sound('drum'), sway(A, 5, { tilt: 7 }), sway(B, 5, { tilt: 12 }), flash('act-teeth', { on: B, x: 0.3, size: 0.6 }), pulse('act-teeth', 5, { stretch: -0.2 }), burst('star', { on: B, size: 0.16 }, 0.6)],
    [0.7, to(A, { by: B, x: 0.3, tilt: 0 }), hop(B, 2)],
  ] },
  あらう: { b: 'plate', size: 0.8, several: 'around', tells: 1.6, opens: [show('act-mud', { on: B, share: 0.7, depth: 0.5 })], beats: [
    ...withTool('sponge', { x: 0.2, y: 0.1, size: 0.45 }, sway('sponge', 6, { x: 0.16, y: 0.08 }), to('act-mud', { opacity: 0 }), flash('act-foam', { on: B, y: 0.38, share: 0.8 }), spray('bubbles', { on: B, size: 0.32 }, { fan: 1.1 })),
    [0.9, spray('droplet', { on: B, y: 0.5, dy: 0.5, size: 0.15 }, { dy: -0.7, count: 7, times: 3 })], SHINES,
  ] },
  みがく: { b: 'tooth', size: 0.8, several: 'around', tells: 1.5, beats: [
    ...withTool('toothbrush', { x: 0.45, y: 0.1, size: 0.75, tilt: 40, facing: -1 }, sway('toothbrush', 9, { x: 0.13 }), sway(B, 9, { tilt: 2 }), spray('sparkles', { on: B }, { count: 3 })),
    [1.2, sound('stroke'), flash('act-rays', { on: B, share: 1.6, depth: -1 }), sparkle(B)],
  ] },
  たたく: { b: 'drum', size: 0.8, several: 'around', tells: 2.55, beats: [
    [0.8, walk(A, { by: B, x: 0.1 }), flash('act-mallet', { ...HELD, size: 0.7, tilt: -30 })],
    ...[0, 1, 2].map((): Beat => [0.55, sound('drum'), lean(1), flash('act-mallet', { on: B, x: 0.35, y: 0.4, dy: 0.25, size: 0.75 }), pulse('act-mallet', 1, { tilt: 75, y: -0.1 }), during(0.3, 1, pulse(B, 1, { stretch: -0.25 }), burst('star', { on: B, y: 0.4, size: 0.18 }, 0.5, 4))]),
    [0.9, sway(B, 3, { stretch: 0.1 }), feels(B, 'grinning-squinting-face')],
  ] },
  やく: { b: 'pancakes', size: 0.6, tells: 2.4, beats: [
    [0.9, show('fire', { x: 0.15, size: 0.5, depth: -1 }), show('act-pan', { x: -0.05, y: 0.42, size: 0.6, stretch: 0.45, depth: 2 }), leap(B, { x: 0.15, y: 0.55, most: 0.7 }, 0.4), walk(A, { x: -1 })],
    ...[0, 1].map((): Beat => [1.1, pulse('fire', 6, { stretch: 0.15 }), during(0.3, 0.9, pulse(B, 1, { y: 0.45 }), spin(B, 1), pulse('act-pan', 1, { tilt: -10 }), lean(1)), flash('act-steam', { x: 0.65, y: 0.7 })]),
    [0.9, hide('fire'), hide('act-pan'), leap(B, { y: 0 }, 0.4), YUM],
  ] },
  つくる: ({ b }) => {
    const [stuff, tool] = b === 'food' ? ['rice-bowl', 'spoon'] : ['wood', 'hammer']
    return { b: 'house-with-garden', size: 1.1, several: 'around', tells: 1.85, opens: [set(B, { opacity: 0 })], beats: [
      [0.8, walk(A, { by: B, x: 0.2 }), show(stuff, { atop: B, size: 0.55 }), ...(b === 'food' ? [show('act-toque', { head: A, y: 0.5 })] : [])],
      [2.2, sound('drum'), lean(6), to(stuff, { opacity: 0 }, faster), to(B, { opacity: 1 }, inSteps(4)), flash(tool, { on: B, x: 0.35, y: 0.45, size: 0.6 }), pulse(tool, 6, { tilt: 55 }), spray('act-puff', { on: B, y: 0.3 }, { fan: 1.2, count: 3 }), set('act-toque', { head: A, y: 0.5 })],
      SHINES,
    ] }
  },
  かく: { b: 'tulip', size: 0.7, tells: 1.75, opens: [set(B, { y: 0.5, size: 0.72, opacity: 0 }), show('act-easel', { size: 1.5, depth: -1 }), set(A, { x: -1.5 })], beats: [
    [0.8, walk(A, { x: -1 }), flash('crayon', HELD)],
    [2.4, lean(6), to(B, { opacity: 1 }, steady), flash('crayon', { on: B, x: 0.35, y: 0.25 }), sway('crayon', 7, { x: 0.16 }), sway('crayon', 2, { y: 0.2 })],
    [1, sound('stroke'), hide('act-easel'), leap(B, { y: 0 }, 0.3), sparkle(B)],
  ] },
  よむ: ({ b }) => ({ b: true, several: 'close', tells: 1.5, opens: [set(A, { x: -0.7 }), set(B, { x: 0.5, y: 0.9, size: 0 })], beats: [
    [0.7, show('open-book', { on: A, x: 0.45, y: -0.15, size: 0.7, tilt: -12 })],
    [2.8, pulse(A, 3, { tilt: 8 }), flash('glasses', { head: A, x: 0.04, y: 0.04, size: 0.45 }), flash('act-page', { on: 'open-book', y: 0.06, size: 0.55, tilt: -12 }), twirl('act-page', 2),
      ...(b === 'thing' || b === 'toy' ? [during(0, 0.1, to(B, { x: 0.5, y: 0, size: 0.6 }))] : b ? [show('act-thought', { x: 0.45, y: 0.5, size: 1.1, depth: -1 }), during(0, 0.2, to(B, { on: 'act-thought', x: 0.05, y: 0.1, size: 0.52 })), hop(B, 4, 0.05)] : [])],
  ] }),
  みる: { b: 'television', size: 0.9, tells: 1.5, opens: [set(A, { by: B, x: 0.9 })], beats: [
    [0.6, pulse(A, 1, { stretch: 0.1 })],
    [2.6, pulse(A, 1, { tilt: 9, x: 0.1 }), flash('eyes', { head: A, x: 0.06, y: 0.08, size: 0.45 }), pulse('eyes', 3, { size: 0.2 }), sway(B, 2, { tilt: 5 }), link('act-gaze', { head: A, x: 0.35, y: 0.08 }, { on: B, x: 0.35 }, 0.07)],
  ] },
  きく: { b: 'trumpet', size: 0.7, tells: 1.5, opens: [set(A, { by: B, x: 0.9 })], beats: [
    [0.6, hop(B, 2, 0.1), flash('musical-note', { on: B, y: 0.6, size: 0.3 })],
    [2.6, pulse(A, 1, { tilt: 14 }), pulse(B, 6, { stretch: 0.08 }), flash('ear', { head: A, x: 0.28, y: 0.15, facing: -1 }), pulse('ear', 3, { size: 0.2 }), spray('musical-notes', { on: B, x: 0.3, y: 0.2, size: 0.3 }, { dx: -0.8, dy: 0.15, fan: 0.3, count: 3 }), feels(A, 'relieved-face')],
  ] },
  かう: { b: 'red-apple', tells: 2.5, opens: [show('act-stall', { size: 1.6, depth: -1 }), set(B, { y: 0.5, most: 0.62 }), set(A, { x: -1.7 })], beats: [
    [0.8, walk(A, { x: -1.2 }), flash('purse', { ...HELD, size: 0.4 })],
    [0.8, show('coin', { ...HELD, size: 0.32 }), leap('coin', { x: 0.5, y: 0.5 })],
    [0.9, sound('stroke'), show('shopping-cart', { atop: A, x: 0.7, size: 0.8 }), leap(B, { on: 'shopping-cart', y: 0.3, most: 0.5, depth: 2 })],
    [1.1, hop(A, 2), hop(B, 2, 0.08), feels(A, 'smiling-face-with-smiling-eyes')],
  ] },
  なげる: { b: 'basketball', size: 0.4, c: true, tells: 2.4, opens: [set(A, { x: -1.3 }), set(B, { x: -0.5 }), set(C, { x: 1.5 })], beats: [
    [0.6, leap(B, { ...OVERHEAD, most: 0.75, y: 0.8 }, 0.2)],
    [0.5, to(A, { tilt: -22 }), to(B, { dx: -0.45 })],
    [1.1, sound('pop'), during(0, 0.2, to(A, { tilt: 16 })), leap(B, { x: 1.15, y: 0.15 }, 0.7), spin(B, 2), speed(B), flash('palm-down-hand', { head: A, x: 0.42, y: 0.25, tilt: -30, size: 0.42 })],
    [0.9, to(A, { tilt: 0 }), to(B, { y: 0 }), hop(B, 2, 0.15), hop(C, 2)],
  ] },
  ける: { b: 'soccer-ball', size: 0.45, tells: 2.3, opens: [show('goal-net', { x: 1.7, size: 1.1, depth: -1 }), set(B, { most: 0.9 })], beats: [
    [0.6, to(A, { dx: -0.2, tilt: 8 })],
    [0.35, to(A, { by: B, tilt: -22 }, faster)],
    [0.9, sound('drum'), flash('running-shoe', { on: A, x: 0.5, y: -0.25, tilt: -35 }), during(0, 0.6, flash('collision', { on: A, x: 0.8, y: -0.2, size: 0.4 })), leap(B, { x: 1.7, most: 0.7 }, 0.5), spin(B, 2)],
    [0.9, to(A, { tilt: 0 }), hop(A, 2), hop(B, 2, 0.1), sparkle(B)],
  ] },
  おす: { b: 'package', size: 1, tells: 1.55, beats: [
    NEAR, [2.4, to(B, { dx: 1.1, tilt: 5 }, inSteps(3)), set(A, { by: B, x: -0.04 }), during(0, 0.1, to(A, { tilt: 18 })), pulse(A, 6, { y: 0.03 }), flash('raised-hand', { on: B, x: 0.42, size: 0.38 }), dust(A), flash('act-arrow', { on: B, y: 0.5, dy: 0.2 }), feels(A, 'confounded-face')],
    [0.6, to(A, { tilt: 0 }), to(B, { tilt: 0 })],
  ] },
  ひっぱる: ({ thing = '' }) => INSTRUMENTS.includes(thing) ? PLAYS : { b: 'turnip', size: 0.9, tells: 1.55, beats: [
    [0.6, link('act-rope', { on: A, x: 0.25 }, { on: B }, 0.06, 0.5)],
    [2.2, during(0, 0.1, to(A, { tilt: -24 })), to(A, { dx: -0.6 }, inSteps(3)), to(B, { dx: -0.45, tilt: -16 }, inSteps(3)), pulse(B, 3, { stretch: -0.12 }), link('act-rope', { on: A, x: 0.25 }, { on: B }, 0.06, 0.5), feels(A, 'confounded-face')],
    [0.7, sound('pop'), leap(B, { dx: -0.4, tilt: 0 }, 0.5), leap(A, { dx: -0.2, tilt: 0 }, 0.15)],
  ] },
  もつ: { b: 'handbag', several: 'apart', tells: 2.5, beats: [
    NEAR, [0.6, to(B, { ...HELD, x: 0.62, y: 0.15 }), pulse(A, 1, { tilt: 14 })],
    [1.8, pulse(A, 2, { stretch: 0.05 }), set(B, { ...HELD, x: 0.62, y: 0.15 }), flash('palm-up-hand', { atop: B, dy: -0.28, dx: -0.06, size: 0.55 })],
  ] },
  はこぶ: { b: 'package', size: 0.8, c: true, several: 'close', tells: 2.5, opens: [set(B, { x: -0.5 }), set(A, { by: B, x: 0.3 }), set(C, { x: 2 })], beats: [
    NEAR, [0.6, leap(B, OVERHEAD, 0.2), pulse(A, 1, { stretch: -0.2 })],
    [2.2, to(A, { x: 0.5 }, steady), steps(A, 4), pulse(A, 8, { stretch: -0.06 }), set(B, OVERHEAD), sway(B, 4, { tilt: 6 }), flash('sweat-droplets', { on: A, x: -0.55, y: 0.25, size: 0.3 }), dust(A)],
    [0.6, leap(B, { x: 1.3, y: 0 }, 0.2), hop(C, 1)],
  ] },
  ひろう: { b: 'acorn', size: 0.4, tells: 2.45, opens: [set(B, { most: 0.6 }), show('basket', { atop: A, x: -0.6, size: 0.55 })], beats: [
    [0.9, to(A, { by: B }), steps(A, 2), set('basket', { atop: A, x: -0.6 }), flash('red-exclamation-mark', { head: A, y: 0.5, size: 0.35 })],
    [0.6, to(A, { tilt: 42 }), flash('pinching-hand', { on: B, x: 0.3, y: 0.5, size: 0.42, tilt: 40 })],
    [1, to(A, { tilt: 0 }, faster), leap(B, { on: 'basket', y: 0.25, most: 0.42 }, 0.95)], GLAD,
  ] },
  とる: ({ thing }) => thing === 'カメラ' ? SNAPS : { b: 'red-apple', size: 0.45, tells: 1.8, opens: [show('act-shelf', { size: 1.1, depth: -1 }), set(B, { y: 1.05, most: 0.65 })], beats: [
    [0.9, walk(A, { x: -0.95 }), hop(A, 2)],
    [0.8, to(A, { stretch: 1.15 }), show('pinching-hand', { ...HELD, size: 0.45, tilt: -40 }), to('pinching-hand', { on: B, x: 0.45, y: -0.2 }), link('act-arm', { on: A, x: 0.2 }, { on: 'pinching-hand', x: -0.2, y: -0.2 }, 0.1, 0.5)],
    [0.5, sound('pop'), to(A, { stretch: 1 }), to(B, HELD), to('pinching-hand', { ...HELD, x: 0.25, opacity: 0 })],
    [1, hop(A, 2), set(B, HELD), sparkle(B)],
  ] },
  つかまえる: { b: 'butterfly', size: 0.5, tells: 2.5, opens: [set(B, { most: 0.8 })], beats: [
    [1.1, walk(A, { by: B, x: 0.4 }), hop(B, 3, 0.3), flash('act-net', { on: A, x: 0.2, y: 0.6, size: 1.1, tilt: -70 })],
    [0.35, show('act-net', { on: A, x: 0.2, y: 0.6, size: 1.6, tilt: -70 }), to('act-net', { on: B, dx: -0.38, dy: 0.05, tilt: 0 }, faster), to(B, { most: 0.6 }), lean(1)],
    [1.5, sound('drum'), sway(B, 6, { tilt: 12 }), hop(A, 2, 0.15), feels(A, 'grinning-squinting-face')],
    [0.6, hide('act-net'), hop(B, 1, 0.4)],
  ] },
  さがす: { b: 'key', size: 0.5, tells: 1.6, opens: [show('act-bush', { x: 1.2, size: 1 }), set(B, { x: 1.35, y: 0.35, most: 0.6, tilt: 15 }), set(A, { x: -0.4 })], beats:
    [1, -1, 1].map((way): Beat => [1.2, walk(A, { x: -0.5 + 0.4 * way, facing: way, tilt: 14 * way }), flash('magnifying-glass-tilted-left', { head: A, x: 0.38, y: -0.12, size: 0.6, facing: way }), flash('red-question-mark', { on: A, y: 0.75, size: 0.42 }), pulse(B, 1, { y: way < 0 ? 0.3 : -0.2 })]),
  },
  みつける: { b: 'gem-stone', size: 0.55, tells: 2.4, opens: [show('act-bush', { size: 1.1 }), set(B, { y: 0.1, most: 0.6, opacity: 0 })], beats: [
    [1, walk(A, { x: -1.05 }), sway('act-bush', 3, { tilt: 5 }), flash('red-question-mark', { on: A, y: 0.7, size: 0.35 })],
    [0.5, sound('stroke'), to(B, { y: 0.7, least: 0.7, opacity: 1 }, springy), hop(A, 1, 0.3)],
    [1.6, flash('act-rays', { on: B, share: 1.8, depth: -1 }), flash('backhand-index-pointing-left', { head: A, x: 0.4, tilt: -25, size: 0.45 }), flash('red-exclamation-mark', { on: A, y: 0.75, size: 0.45 }), hop(A, 3, 0.1)],
  ] },
  あける: ({ b, thing = 'ドア' }) => {
    const surprise = (at: Aim): Beat => [1.7, sound('stroke'), show('teddy-bear', { ...at, y: 0, depth: 0.45 }), during(0, 0.4, to('teddy-bear', at, springy)), sparkle('teddy-bear'), feels(A, 'grinning-face')]
    if (thing === 'ドア' || thing === 'まど') return { b: 'door', size: 1.3, tells: 2.45, opens: [set(B, { least: 1.3, depth: 0.6 }), show('act-doorway', { on: B, share: 0.92, stretch: 1.05, depth: -1, opacity: 0 })], beats: [
      [0.8, walk(A, { by: B, x: 0.1 })], [0.7, lean(1), set('act-doorway', { opacity: 1 }), to(B, { dx: 0.5, facing: -0.4 })], surprise({ on: 'act-doorway', y: -0.2, share: 0.55 }),
    ] }
    const hasDoor = b === 'building' || isRidden(b)
    return { b: true, tells: 2.45, opens: [set(B, { least: 1, depth: hasDoor ? 0 : 0.5 })], beats: hasDoor ? [
      [0.8, walk(A, { by: B, x: 0.1 }), show('act-doorway', { on: B, y: -0.15, share: 0.55, depth: 0.4 }), show('door', { on: B, y: -0.15, share: 0.6, depth: 0.6 })],
      [0.7, lean(1), to('door', { on: B, x: -0.26, y: -0.15, facing: -0.5 })], surprise({ on: B, y: -0.2, share: 0.35 }),
    ] : [
      [0.8, walk(A, { by: B, x: 0.1 }), show('act-lid', { on: B, y: 0.36, share: 0.8 })],
      [0.7, lean(1), to('act-lid', { on: B, x: -0.6, y: 0.6, tilt: 65 }, springy)], surprise({ on: B, y: 0.6, share: 0.6 }),
    ] }
  },
  つる: { b: 'fish', size: 0.6, tells: 2.55, opens: [show('act-water', { x: 0.35, y: -0.1, size: 1.05, stretch: 0.58 }), set(B, { x: 0.4, y: -0.1, most: 0.7 }), set(A, { x: -1.1 })], beats: [
    [1.2, sway(B, 1, { x: 0.25 }), ROD], [0.6, pulse(A, 3, { tilt: 10 }), sway(B, 4, { tilt: 15 }), ROD],
    [1.2, sound('pop'), to(A, { tilt: -16 }), to(B, { y: 0.65, tilt: 70 }, slower), sway(B, 4, { tilt: 14 }), burst('droplet', { x: 0.4, y: 0.4, size: 0.16 }), ROD],
    [0.9, sway(B, 3, { tilt: 14 }), feels(A, 'grinning-squinting-face'), ROD],
  ] },
  ふく: { b: 'pinwheel', size: 0.7, tells: 1.5, beats: [
    [0.8, to(A, { size: 1.15, tilt: -12 })],
    [2, during(0, 0.15, to(A, { tilt: 10 })), to(A, { size: 1 }), to(B, { dx: 0.6 }), pulse(B, 1, { y: 0.35, tilt: 30 }), sway(B, 7, { tilt: 8 }), flash('act-wind', { ...MOUTH, x: 0.65, size: 0.8 }), pulse('act-wind', 5, { x: 0.12 }),
      spray('leaf-fluttering-in-wind', { ...MOUTH, x: 0.7 }, { dx: 1.1, dy: 0.4, count: 2 })],
    [0.4, to(A, { tilt: 0 })],
  ] },
  きる: ({ b }) => b === 'food' || b === 'plant' || b === 'thing' ? CUTS : wears('t-shirt', { on: A, y: -0.24, size: 0.66 }, { dy: 0.85 }),
  かぶる: wears('woolly-hat', { head: A, x: -0.06, y: 0.42, size: 0.62 }, { dy: 0.4 }),
  はく: wears('rain-boots', { atop: A, y: -0.08, size: 0.52 }, { dx: 0.1 }),
  なる: { b: 'butterfly', size: 1, several: 'close', tells: 2.5, opens: [set(A, { x: -0.7 }), set(B, { x: 0.7, opacity: 0 })], beats: [
    [0.8, flash('magic-wand', { head: A, x: 0.5, y: 0.25 }), sway('magic-wand', 2, { tilt: 25 })],
    [0.9, twirl(A, 4), sparkle(A), set(B, { atop: A, facing: 1, least: 1 })],
    [1.1, sound('pop'), during(0, 0.4, poof(A), to(B, { opacity: 1 })), during(0, 0.5, leap(B, { x: 0.8 }, 0.3), to(A, { opacity: 0.3 })), during(0.2, 1, flash('act-arrow', { x: 0.05, y: 0.3, size: 0.45 })), during(0.6, 1, to(A, { opacity: 0 })), sparkle(B)],
    [1.3, hop(B, 3), feels(B, 'grinning-face')],
    [0.6, poof(B), set(A, { atop: B }), to(A, { opacity: 1 }), to(B, { opacity: 0 })],
  ] },
} satisfies Record<string, Row>
