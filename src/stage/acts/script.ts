import { clamp } from '../../geometry/point'
import { wordOf } from '../../words/words'
import { looksOut, type ShownFigure } from '../figure'
import type { Act } from './act'
import type { Casting, Part } from './casting'
import { denial } from './denial'
import { all } from './moves'
import { A, B, C, STANCE, upright, type Move, type Puppet, type Scene, type Sound } from './scene'

/** An act from its first beat to its last, before it is fitted to a room. */
export interface Script {
  readonly seconds: number
  readonly telling: number
  readonly sounds: readonly { readonly at: number; readonly sound: Sound }[]
  /** So many moments of each beat. A prop is in every moment of its beat, though it may have no size yet. */
  readonly samples: (count: number) => number[]
  readonly sceneAt: (seconds: number) => Scene
}

const APART = 0.6

/** Sizes keep their order but differ less, so that an ant can be seen to push an elephant. */
export const sizeBeside = (figure: ShownFigure, actor: ShownFigure): number =>
  clamp((figure.side / actor.side) ** 0.7, 0.4, 2.1)

const noseOf = ({ thing }: ShownFigure): number => (looksOut(thing) ? 0 : 0.27)

/** A person's face is high up, and her own animal is all face. */
function browOf({ thing, art }: ShownFigure): number | undefined {
  const kind = wordOf(thing)?.kind
  if (kind === 'person') return 0.27
  return !kind && 'picture' in art ? -0.08 : undefined
}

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
    const own = part && {
      size: sizeBeside(part.figure, actor),
      nose: noseOf(part.figure),
      brow: browOf(part.figure),
    }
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

function timed({ beats, tells }: Pick<Act, 'beats' | 'tells'>, opening: Scene): Script {
  let start = opening
  let end = 0
  const spans = beats.map(([seconds, ...moves]) => {
    const beat = { from: end, seconds, moves, start }
    start = played(start, moves, 1)
    end += seconds
    return { ...beat, sound: start.sound }
  })
  const told = spans[Math.floor(tells)]
  return {
    seconds: end,
    telling: told ? told.from + (tells % 1) * told.seconds : 0,
    sounds: spans.flatMap(({ from, sound }) => (sound ? [{ at: from, sound }] : [])),
    samples: (count) =>
      spans.flatMap(({ from, seconds }) =>
        Array.from({ length: count }, (_, at) => from + (seconds * (at + 0.5)) / count),
      ),
    sceneAt(seconds) {
      const beat = spans.find(({ from, seconds: long }) => seconds < from + long)
      if (!beat) return copyOf(start)
      return played(beat.start, beat.moves, Math.max(0, seconds - beat.from) / beat.seconds)
    },
  }
}

export function scriptOf(casting: Casting, actor: ShownFigure, isDenied: boolean): Script {
  const opening = openingOf(casting, actor)
  const script = timed(casting.act, opening)
  if (!isDenied) return script
  const readied = script.sceneAt(casting.act.beats[0]?.[0] ?? 0)
  return timed(denial(casting.act, opening, readied, script.sceneAt(script.telling)), opening)
}
