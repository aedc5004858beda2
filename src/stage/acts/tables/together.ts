// What is done with somebody.
import type { Act, Row } from '../act'
// prettier-ignore
import { all, during, feels, flash, hearts, hop, leap, pulse, set, show, sound, spray, steady, steps, sway, to,
  walk } from '../moves'
import { A, B, C, type Aim, type Move } from '../scene'
import { NEAR } from './shared'

const IN_HAND: Aim = { x: 0.5, y: -0.05, most: 0.65, depth: 2 }
const HAPPY = 'smiling-face-with-smiling-eyes'
const ON_BACK: Aim = { on: A, x: -0.3, y: 0.36, most: 0.72, facing: 1, tilt: 14, depth: 0 }
const IN_ARMS: Aim = { on: A, x: 0.36, y: -0.14, most: 0.66, tilt: -18, depth: 2 }

const bow = (name: string, times: number, tilt = 38): Move =>
  pulse(name, times, { tilt: name === A ? tilt : -tilt, stretch: -0.08 })

const talks = (name: string, about: string): Move =>
  all(
    pulse(name, 4, { stretch: 0.06 }),
    flash(`act-bubble#says${name}`, {
      on: name,
      y: 0.45,
      x: 0.4,
      dy: 0.3,
      size: 0.75,
      facing: name === A ? -1 : 1,
    }),
    flash(`${about}#says`, { on: `act-bubble#says${name}`, y: 0.05, size: 0.45, depth: 4 }),
  )

/** One passes the thing to the other, who is glad of it. */
// prettier-ignore
const passes = (from: string, receiver: string): Act => ({ b: 'wrapped-gift', c: 'teddy-bear',
  tells: receiver === A ? 2.4 : 1.4,
  opens: [set(A, { x: -1.2 }), set(C, { by: A, x: 1.3 }), set(B, { ...IN_HAND, on: from })], beats: [
  [0.9, walk(from, { by: receiver, x: 0.7 }), set(B, { ...IN_HAND, on: from })],
  [1.1, pulse(from, 1, { tilt: from === A ? 14 : -14 }), leap(B, { ...IN_HAND, on: receiver }, 0.3),
    flash('palm-up-hand', { atop: B, dy: -0.26, facing: from === A ? 1 : -1 }),
    flash('act-arrow', { on: B, y: 0.5, dy: 0.25, size: 0.42, facing: from === A ? 1 : -1 })],
  [1.5, sound('stroke'), hop(receiver, 3), set(B, { ...IN_HAND, on: receiver }), hearts(receiver),
    feels(receiver, 'smiling-face-with-heart-eyes')],
] })

// prettier-ignore
export const TOGETHER = {
  あげる: passes(A, C),
  もらう: passes(C, A),
  はなす: { b: true, tells: 1.5, beats: [
    [0.6, walk(A, { by: B, x: 0.6 }, 1)], [1.1, talks(A, 'act-words')], [1, talks(B, 'act-words'), bow(A, 2, 8)],
      [1.1, talks(A, 'act-words'), bow(B, 2, 8)],
  ] },
  なでる: { b: 'dog', size: 0.75, several: 'around', tells: 1.5, beats: [
    NEAR, [2.6, pulse(A, 4, { tilt: 6 }), pulse(B, 4, { stretch: -0.08 }),
      flash('palm-down-hand', { head: B, x: 0.1, y: 0.36, dy: 0.1, size: 0.7 }),
      sway('palm-down-hand', 4, { x: 0.14, tilt: 8 }), feels(B, 'relieved-face')],
    [0.8, hearts(B)],
  ] },
  だっこする: { b: 'teddy-bear', size: 0.7, several: 'around', tells: 2.5, beats: [
    NEAR, [0.6, leap(B, IN_ARMS, 0.3)],
    [2.4, sway(A, 2, { tilt: 9, x: 0.06 }), set(B, IN_ARMS), sway(B, 2, { tilt: 9 }),
      flash('act-hug', { on: B, y: -0.18, share: 1.15 }), hearts(A), feels(A, HAPPY)],
  ] },
  おんぶする: { b: 'baby', size: 0.65, tells: 2.5, beats: [
    [0.8, walk(A, { by: B, x: 0.1 }), during(0.5, 1, to(A, { stretch: 0.85 }))],
    [0.7, leap(B, ON_BACK, 0.6)],
    [2.2, to(A, { dx: 1.3, stretch: 1, tilt: 10 }, steady), steps(A, 3), set(B, ON_BACK), feels(B, HAPPY)],
  ] },
  あう: { b: 'teddy-bear', size: 0.9, stays: true, tells: 2.5, opens: [set(A, { dx: -0.5 }), set(B, { dx: 0.5 })],
    beats: [
    [0.7, hop(A, 1), flash('red-exclamation-mark', { on: A, y: 0.7, size: 0.4 }),
      flash('red-exclamation-mark#2', { on: B, y: 0.5, dy: 0.2, size: 0.4 })],
    [1, walk(B, { dx: -0.6 }), walk(A, { by: B, x: 0.3 })],
    [1.7, sound('stroke'), hop(A, 4, 0.1), hop(B, 4, 0.1), flash('handshake', { on: A, x: 0.58, y: -0.05, size: 0.55 }),
      flash('act-cheer', { on: A, x: 0.58, y: 0.5 })],
  ] },
  よぶ: { b: 'dog', size: 0.8, tells: 1.5, opens: [set(B, { dx: 0.9, facing: 1 })], beats: [
    [0.6, pulse(A, 1, { stretch: 0.12, tilt: -8 }), flash('megaphone', { head: A, x: 0.4 })],
    [1.5, pulse(A, 2, { tilt: 8 }), flash('megaphone', { head: A, x: 0.4, size: 0.55 }),
      spray('act-sound', { head: A, x: 0.7, size: 0.4 }, { dx: 0.8, dy: 0, fan: 0, count: 3 }),
      during(0.4, 1, flash('red-exclamation-mark', { on: B, y: 0.5, dy: 0.2, size: 0.4 }))],
    [1, walk(B, { by: A, x: 0.1, facing: -1 }, 3)], [0.7, hop(A, 2), hop(B, 2)],
  ] },
  くすぐる: { b: 'teddy-bear', size: 0.9, several: 'around', tells: 1.47, beats: [
    [0.8, walk(A, { by: B, x: 0.15 }), flash('feather', { on: A, x: 0.5 })],
    [2.6, pulse(A, 8, { tilt: 5 }), sway(B, 8, { tilt: 15 }), pulse(B, 6, { y: 0.12 }),
      flash('feather', { on: A, x: 0.62, size: 0.6, tilt: 30, facing: -1 }), sway('feather', 12, { tilt: 22 }),
      feels(B, 'face-with-tears-of-joy')],
  ] },
  ちゅうする: { b: 'teddy-bear', size: 0.9, several: 'around', tells: 2.3, beats: [
    [0.9, walk(A, { by: B, x: 0.1 }), feels(A, 'kissing-face-with-closed-eyes')],
    [0.5, to(A, { by: B, x: -0.08, tilt: 16 })],
    [1.8, sound('pop'), during(0.4, 1, to(A, { by: B, x: 0.2, tilt: 0 })),
      show('kiss-mark', { head: B, x: 0.1, size: 0.35 }), hearts(B), feels(A, 'kissing-face-with-closed-eyes')],
  ] },
  すき: { b: true, several: 'around', tells: 2.5, beats: [
    [0.7, pulse(A, 2, { size: 0.08 }), flash('red-heart', { on: A, y: 0.65, size: 0.3 })],
    [0.8, to(A, { by: B }), hop(A, 2)],
    [2.2, sound('stroke'), pulse(A, 3, { tilt: 12 }), pulse(B, 3, { tilt: -8 }),
      flash('red-heart#big', { on: A, x: 0.35, y: 0.9, size: 0.7 }), pulse('red-heart#big', 5, { size: 0.2 }),
      hearts(B), feels(A, 'smiling-face-with-heart-eyes')],
  ] },
  きらい: { b: true, tells: 2.5, beats: [
    [0.7, walk(B, { dx: -0.3 }), pulse(A, 1, { tilt: -12 })],
    [0.5, leap(A, { dx: -0.4, facing: -1, tilt: 12 }, 0.2)],
    [2, pulse(A, 2, { stretch: 0.06 }), flash('broken-heart', { on: A, x: -0.85, y: 0.1 }),
      flash('act-puff', { head: A, x: 0.45, size: 0.3 }), feels(A, 'unamused-face')],
  ] },
} satisfies Record<string, Row>
