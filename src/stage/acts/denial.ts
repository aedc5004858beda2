import type { Act, Beat } from './act'
import { during, feels, flash, sway, to } from './moves'
import { A, B, heightOf, mix, PARTS, ramp, reachOf, smooth, STANCE, type Move, type Scene } from './scene'

const THOUGHT = { dx: 1.25, size: 1.5, middle: 1.05, share: 0.45 }

const backTo =
  (opening: Scene): Move =>
  ({ puppets }, u) => {
    for (const [name, was] of opening.puppets) {
      const now = puppets.get(name)
      if (now) for (const part of PARTS) now[part] = mix(now[part], was[part], smooth(u))
    }
  }

/** What it will not do, small and in a cloud, which fades. */
const thought =
  (told: Scene, x: number): Move =>
  (scene, u) => {
    const { size, middle, share } = THOUGHT
    const actor = told.puppets.get(A) ?? STANCE
    const opacity = ramp(u, 0, 0.15) * (1 - ramp(u, 0.6, 0.95))
    flash('act-thought', { x, y: 0.15, size, opacity, depth: -8 })(scene, u)
    for (const [name, puppet] of told.puppets)
      scene.puppets.set(`${name}#thought`, {
        ...puppet,
        x: x + 0.08 + (puppet.x - actor.x) * share,
        y: middle + (puppet.y - actor.y - heightOf(actor) / 2) * share,
        size: puppet.size * share,
        opacity: puppet.opacity * opacity,
        isPassing: true,
        isActors: false,
        copies: name === A ? A : puppet.copies,
      })
  }

/** It gets ready, thinks better of it, turns its back and shakes its head. */
export function denial(
  { beats: [ready = [0]], clings }: Act,
  opening: Scene,
  readied: Scene,
  told: Scene,
): Pick<Act, 'beats' | 'tells'> {
  const others = [...readied.puppets].filter(
    ([name, { isPassing, size }]) => name !== A && !isPassing && size > 0.01,
  )
  const edges = others.map(([, puppet]) => puppet.x - reachOf(puppet)[0] - 0.7)
  const x = Math.min((opening.puppets.get(A)?.x ?? 0) - 0.3, ...edges)
  const hasNothingToRefuse = others.length === 0 && !opening.puppets.has(B)
  const shakes: Beat = [
    2.2,
    during(0, 0.85, sway(A, 4, { facing: 0.3, x: 0.07 })),
    flash('act-shake', { head: A, size: 1.15, depth: 5 }),
    feels(A, 'act-no'),
    sway(`act-no#${A}`, 4, { x: 0.04, tilt: 14 }),
    ...(hasNothingToRefuse ? [thought(told, x + THOUGHT.dx)] : []),
  ]
  const away = to(A, { ...STANCE, x, tilt: -6, facing: -1, depth: 4 })
  return { beats: [ready, [0.6, backTo(opening), ...(clings ? [] : [away])], shakes], tells: 2.43 }
}
