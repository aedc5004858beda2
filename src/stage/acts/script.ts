import { clamp } from '../../geometry/point'
import { looksOut, type ShownFigure } from '../figure'
import type { Act, Beat } from './act'
import type { Casting, Part } from './casting'
import { all, during, feels, flash, sway, to } from './moves'
import { A, B, C, mix, PARTS, smooth, STANCE, upright } from './scene'
import type { Move, Puppet, Scene, Sound } from './scene'

/** An act from its first beat to its last, before it is fitted to a room. */
export interface Script {
  readonly seconds: number
  readonly telling: number
  readonly sounds: readonly { readonly at: number; readonly sound: Sound }[]
  /** So many moments of each beat. A prop is in every moment of its beat, though it may have no size yet. */
  readonly samples: (count: number) => number[]
  readonly at: (seconds: number) => Scene
}

const APART = 0.6

/** Sizes keep their order but differ less, so that an ant can be seen to push an elephant. */
export const sizeBeside = (figure: ShownFigure, actor: ShownFigure): number =>
  clamp((figure.side / actor.side) ** 0.7, 0.4, 2.1)

const noseOf = ({ thing }: ShownFigure): number => (looksOut(thing) ? 0 : 0.27)

const copyOf = ({ puppets }: Scene): Scene => ({
  puppets: new Map(
    [...puppets]
      .filter(([, { isPassing }]) => !isPassing)
      .map(([name, puppet]) => [name, { ...puppet, tilt: upright(puppet.tilt) }]),
  ),
})

function played(start: Scene, moves: readonly Move[], u: number): Scene {
  const scene = copyOf(start)
  all(...moves)(scene, u)
  return scene
}

function openingOf({ act, a, b, c }: Casting, actor: ShownFigure): Scene {
  function puppet([part]: readonly Part[], size: number): Puppet {
    const own = part && { size: sizeBeside(part.figure, actor), nose: noseOf(part.figure) }
    return { ...STANCE, facing: -1, nose: 0, size, ...own }
  }
  const puppets = new Map([[A, { ...puppet(a, 1), facing: 1, depth: 1 }]])
  const second = b.length > 0 || typeof act.b === 'string' ? puppet(b, act.size ?? 0.65) : undefined
  const third = c.length > 0 || typeof act.c === 'string' ? puppet(c, 1) : undefined
  const reach = (second?.size ?? 0) / 2 + APART
  if (second) puppets.set(B, second).set(A, { ...puppet(a, 1), facing: 1, depth: 1, x: -reach - 0.5 })
  if (third) puppets.set(C, { ...third, x: reach + third.size / 2 })
  return played({ puppets }, act.opens ?? [], 1)
}

/** It gets ready, thinks better of it, turns its back and shakes its head. */
function denied({ beats }: Act, opening: Scene): Pick<Act, 'beats' | 'tells'> {
  const undo: Move = ({ puppets }, u) => {
    for (const [name, was] of opening.puppets) {
      const now = puppets.get(name)
      if (now) for (const part of PARTS) now[part] = mix(now[part], was[part], smooth(u))
    }
  }
  const away = to(A, { dx: -0.55, y: 0, size: 1, stretch: 1, tilt: -6, facing: -1, opacity: 1, depth: 4 })
  const shakes: Beat = [
    2,
    during(0, 0.85, sway(A, 4, { facing: 0.3, x: 0.07 })),
    flash('act-shake', { head: A, size: 1.15, depth: 5 }),
    feels(A, 'head-shaking-horizontally'),
    sway(`head-shaking-horizontally#${A}`, 4, { x: 0.05, tilt: 12 }),
  ]
  return { beats: [...beats.slice(0, 1), [0.6, undo, away], shakes], tells: 2.43 }
}

export function scriptOf(casting: Casting, actor: ShownFigure, isDenied: boolean): Script {
  let start = openingOf(casting, actor)
  const { beats, tells } = isDenied ? denied(casting.act, start) : casting.act
  let end = 0
  const timed = beats.map(([seconds, ...moves]) => {
    const beat = { from: end, seconds, moves, start }
    start = played(start, moves, 1)
    end += seconds
    return { ...beat, sound: start.sound }
  })
  const told = timed[Math.floor(tells)]
  return {
    seconds: end,
    telling: told ? told.from + (tells % 1) * told.seconds : 0,
    sounds: timed.flatMap(({ from, sound }) => (sound ? [{ at: from, sound }] : [])),
    samples: (count) =>
      timed.flatMap(({ from, seconds }) =>
        Array.from({ length: count }, (_, at) => from + (seconds * (at + 0.5)) / count),
      ),
    at(seconds) {
      const beat = timed.find(({ from, seconds: long }) => seconds < from + long)
      if (!beat) return copyOf(start)
      return played(beat.start, beat.moves, Math.max(0, seconds - beat.from) / beat.seconds)
    },
  }
}
