// What is eaten, worn or turned into.
import { isAlive, type Act, type Beat, type Kinds, type Row } from '../act'
// prettier-ignore
import { all, burst, during, faster, feels, flash, hearts, hide, hop, inSteps, leap, link, poof, pulse, set, show,
  sound, sparkle, spin, spray, springy, steps, sway, to, twirl, walk } from '../moves'
import { A, B, type Aim, type Move } from '../scene'
import { lean, MOUTH, NEAR, withTool } from './shared'

const YUM = feels(A, 'face-savoring-food')
const jaws = (times: number): Move =>
  all(
    flash('act-jaws', { ...MOUTH, x: 0.1, size: 0.14, depth: 1.5 }),
    pulse('act-jaws', times, { size: 1.4, y: -0.19 }),
  )

/** Whoever has been swallowed comes out again, none the worse. */
// prettier-ignore
const popsOut = ({ b }: Kinds): Beat[] => isAlive(b) ? [
  [0.6, sway(A, 5, { x: 0.04, stretch: 0.08 }), feels(A, 'flushed-face')],
  [0.7, sound('pop'), to(A, { size: 1, stretch: 1 }), leap(B, { x: 0.5, y: 0, size: 0.9, tilt: 0, opacity: 1 }, 0.7),
    spin(B, 1), burst('star', MOUTH, 0.5)],
  [0.9, hop(B, 2), feels(B, 'grinning-squinting-face')],
] : []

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
  [1.4, sound('pop'), during(0, 0.25, to(B, { dx: -0.1, tilt: -16, most: 0.5, stretch: 1.35 })),
    show('half', { on: B, x: -1.3, share: 1, stretch: 1.35, tilt: 16, facing: -1 }, B),
    flash('scissors', { on: B, x: -0.5, y: 0.9 })],
] }

// prettier-ignore
export const EATING = {
  たべる: (kinds) => ({ b: 'rice-ball', size: 0.55, several: 'around', tells: 1.29, beats: [
    [0.9, walk(A, { by: B }), feels(A, 'drooling-face')],
    [2, during(0, 0.15, to(B, { ...MOUTH, x: 0.46, most: 0.58, facing: 1, tilt: -20, depth: 2 })),
      during(0.15, 1, to(B, { ...MOUTH, x: 0.25, size: 0 }, inSteps(4))), lean(5), jaws(5), YUM,
      spray('act-crumb', { ...MOUTH, x: 0.3, size: 0.09 }, { dx: 0.2, dy: -0.5, arc: 0.2, times: 4 })],
    [1, sound('pop'), during(0, 0.3, to(A, { size: 1.1, stretch: 0.9 }, springy)), hop(A, 2, 0.1), hearts(A)],
    ...popsOut(kinds),
  ] }),
  のむ: (kinds) => ({ b: 'glass-of-milk', size: 0.7, several: 'around', tells: 1.35, beats: [
    [0.8, walk(A, { by: B, x: 0.15 })],
    [2.2, pulse(A, 6, { stretch: 0.07 }), during(0.3, 1, to(B, { size: kinds.b ? 0 : 0.6 }, faster)),
      link('act-straw', { ...MOUTH, x: 0.1 }, { on: B, y: 0.5, dy: 0.18 }, 0.07),
      link('act-straw#2', { on: B, y: 0.5, dy: 0.2 }, { on: B }, 0.07),
      spray('droplet', { on: B, y: 0.5, dy: 0.25, size: 0.15 }, { dx: -0.5, dy: 0.15, fan: 0, count: 3, times: 4 })],
    [1, sound('pop'), pulse(A, 1, { tilt: -14 }), feels(A, 'relieved-face'),
      flash('act-puff', { ...MOUTH, x: 0.45, size: 0.3 })],
    ...popsOut(kinds),
  ] }),
  なめる: { b: 'lollipop', several: 'around', tells: 1.5, beats: [
    NEAR, [2.4, lean(3), flash('act-tongue', { ...MOUTH, x: 0.32, y: -0.12, size: 0.5 }),
      sway('act-tongue', 3, { tilt: 25, y: -0.08 }), pulse(B, 3, { tilt: 8 }),
      spray('droplet', { on: B, size: 0.13 }, { dx: 0.4, dy: 0.3, count: 2 })],
    [0.9, YUM, sparkle(B)],
  ] },
  かむ: { b: 'bone', several: 'around', tells: 2.4, beats: [
    [0.8, walk(A, { by: B, x: 0.2 }), jaws(1)],
    [0.35, to(A, { by: B, x: -0.1, tilt: 10 }, faster), jaws(1)],
    [1.7, sound('drum'), sway(A, 5, { tilt: 7 }), sway(B, 5, { tilt: 12 }),
      flash('act-teeth', { on: B, x: 0.3, size: 0.6 }), pulse('act-teeth', 5, { stretch: -0.2 }),
      burst('star', { on: B, size: 0.16 }, 0.6)],
    [0.7, to(A, { by: B, x: 0.3, tilt: 0 }), hop(B, 2)],
  ] },
  やく: { b: 'pancakes', size: 0.6, tells: 2.4, beats: [
    [0.9, show('fire', { x: 0.15, size: 0.5, depth: -1 }),
      show('act-pan', { x: -0.05, y: 0.42, size: 0.6, stretch: 0.45, depth: 2 }),
      leap(B, { x: 0.15, y: 0.55, most: 0.7 }, 0.4), walk(A, { x: -1 })],
    ...[0, 1].map((): Beat => [1.1, pulse('fire', 6, { stretch: 0.15 }),
      during(0.3, 0.9, pulse(B, 1, { y: 0.45 }), spin(B, 1), pulse('act-pan', 1, { tilt: -10 }), lean(1)),
      flash('act-steam', { x: 0.65, y: 0.7 })]),
    [0.9, hide('fire'), hide('act-pan'), leap(B, { y: 0 }, 0.4), YUM],
  ] },
  ふく: { b: 'pinwheel', size: 0.7, tells: 1.5, beats: [
    [0.8, to(A, { size: 1.15, tilt: -12 })],
    [2, during(0, 0.15, to(A, { tilt: 10 })), to(A, { size: 1 }), to(B, { dx: 0.6 }),
      pulse(B, 1, { y: 0.35, tilt: 30 }), sway(B, 7, { tilt: 8 }), flash('act-wind', { ...MOUTH, x: 0.65, size: 0.8 }),
      pulse('act-wind', 5, { x: 0.12 }),
      spray('leaf-fluttering-in-wind', { ...MOUTH, x: 0.7 }, { dx: 1.1, dy: 0.4, count: 2 })],
    [0.4, to(A, { tilt: 0 })],
  ] },
  きる: ({ b }) => b === 'food' || b === 'plant' || b === 'thing' ? CUTS : wears('t-shirt',
    { on: A, y: -0.24, size: 0.66 }, { dy: 0.85 }),
  かぶる: wears('woolly-hat', { head: A, x: -0.06, y: 0.42, size: 0.62 }, { dy: 0.4 }),
  はく: wears('rain-boots', { atop: A, y: -0.08, size: 0.52 }, { dx: 0.1 }),
  なる: { b: 'butterfly', size: 1, several: 'close', tells: 2.5,
    opens: [set(A, { x: -0.7 }), set(B, { x: 0.7, opacity: 0 })], beats: [
    [0.8, flash('magic-wand', { head: A, x: 0.5, y: 0.25 }), sway('magic-wand', 2, { tilt: 25 })],
    [0.9, twirl(A, 4), sparkle(A), set(B, { atop: A, facing: 1, least: 1 })],
    [1.1, sound('pop'), during(0, 0.4, poof(A), to(B, { opacity: 1 })),
      during(0, 0.5, leap(B, { x: 0.8 }, 0.3), to(A, { opacity: 0.3 })),
      during(0.2, 1, flash('act-arrow', { x: 0.05, y: 0.3, size: 0.45 })), during(0.6, 1, to(A, { opacity: 0 })),
      sparkle(B)],
    [1.3, hop(B, 3), feels(B, 'grinning-face')],
    [0.6, poof(B), set(A, { atop: B }), to(A, { opacity: 1 }), to(B, { opacity: 0 })],
  ] },
} satisfies Record<string, Row>
