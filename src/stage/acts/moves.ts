import {
  A,
  anchorOf,
  heightOf,
  mix,
  PARTS,
  ramp,
  smooth,
  STANCE,
  stanceAt,
  type Aim,
  type Move,
  type Sound,
  type Stance,
} from './scene'

const arch = (u: number): number => Math.sin(u * Math.PI)
export const steady = (u: number): number => u
export const faster = (u: number): number => u * u
export const slower = (u: number): number => 1 - (1 - u) ** 2
/** It goes a little too far, and settles. */
export const springy = (u: number): number => 1 + 2.7 * (u - 1) ** 3 + 1.7 * (u - 1) ** 2
export const inSteps =
  (count: number) =>
  (u: number): number =>
    (Math.floor(u * count) + ramp((u * count) % 1, 0.4, 0.6)) / count

export const all =
  (...moves: Move[]): Move =>
  (scene, u) =>
    moves.forEach((move) => move(scene, u))

/** In part of a beat. */
export const during =
  (from: number, until: number, ...moves: Move[]): Move =>
  (scene, u) =>
    all(...moves)(scene, ramp(u, from, until))

export const sound =
  (name: Sound): Move =>
  (scene) => {
    scene.sound = name
  }

export const to =
  (name: string, aim: Aim, ease = smooth): Move =>
  (scene, u) => {
    const self = scene.puppets.get(name)
    const goal = self && stanceAt(scene, self, aim)
    if (!self || !goal) return
    for (const part of PARTS) {
      // Turning round is quick, or it would be a sliver for most of the way.
      const isQuick = part === 'facing' || part === 'depth'
      self[part] = mix(self[part], goal[part], isQuick ? Math.max(ease(u), ramp(u, 0, 0.2)) : ease(u))
    }
    self.facing = Math.max(-1, Math.min(1, self.facing))
    self.size = Math.max(0, self.size)
  }

/** It is there for the whole beat, so it goes along with whatever it is on. */
export const set = (name: string, aim: Aim): Move => to(name, aim, () => 1)

const adding =
  (shape: (turns: number) => number) =>
  (name: string, times: number, by: Partial<Stance>): Move =>
  ({ puppets }, u) => {
    const self = puppets.get(name)
    if (!self) return
    const share = shape(u * times)
    for (const part of PARTS) self[part] += share * (by[part] ?? 0) * (part === 'size' ? self.size : 1)
  }

/** To and fro about where it is. */
export const sway = adding((turns) => arch(2 * turns))
/** Out and back, as a ball bounces. */
export const pulse = adding((turns) => Math.abs(arch(turns)))
export const spin = (name: string, times: number): Move => adding(steady)(name, times, { tilt: 360 })
/** Round and round on its feet. */
export const twirl =
  (name: string, times: number): Move =>
  ({ puppets }, u) => {
    const self = puppets.get(name)
    if (self) self.facing *= Math.cos(u * times * 2 * Math.PI)
  }

export const hop = (name: string, times: number, y = 0.22): Move => pulse(name, times, { y, stretch: 0.06 })
export const steps = (name: string, times: number): Move =>
  all(pulse(name, 2 * times, { y: 0.06 }), sway(name, times, { tilt: 5 }))
export const walk = (name: string, aim: Aim, times = 2): Move => all(to(name, aim), steps(name, times))
export const leap = (name: string, aim: Aim, y = 0.6): Move =>
  all(to(name, aim, steady), pulse(name, 1, { y }))

const PROP = { ...STANCE, size: 0.5, depth: 3, nose: 0 }

const prop =
  (isPassing: boolean, grown: (u: number) => number) =>
  (name: string, aim: Aim, copies?: string): Move =>
  (scene, u) => {
    const stance = stanceAt(scene, PROP, aim)
    if (!stance) return
    const anchor = anchorOf(aim)
    const isActors = anchor === A || scene.puppets.get(anchor ?? '')?.isActors
    const size = stance.size * grown(u)
    const y = stance.y + ((stance.size - size) * stance.stretch) / 2
    scene.puppets.set(name, { ...stance, size, y, nose: 0, isPassing, isActors, copies })
  }

/** A prop comes, and stays. */
export const show = prop(false, (u) => Math.max(0, springy(ramp(u, 0, 0.3))))
/** A prop comes for this beat. */
export const flash = prop(true, (u) => Math.max(0, springy(ramp(u, 0, 0.18))) * (1 - ramp(u, 0.92, 1)))
export const hide = (name: string): Move => during(0, 0.25, to(name, { opacity: 0 }))

/** Pictures have no face that can be changed, so a feeling is a face in a bubble by the head. */
export function feels(name: string, face: string): Move {
  const bubble = `act-bubble#${name}`
  return (scene, u) => {
    const self = scene.puppets.get(name)
    if (!self) return
    const facing = self.facing < 0 ? -1 : 1
    const over = { on: name, y: 0.42, dx: -0.3 * self.facing, dy: 0.3 }
    flash(bubble, { ...over, size: 0.66, depth: 6, facing })(scene, u)
    flash(`${face}#${name}`, { on: bubble, y: 0.05, size: 0.46, depth: 7, facing })(scene, u)
  }
}

interface Spray {
  /** How far each goes, and how far apart they fan out. */
  readonly dx?: number
  readonly dy?: number
  readonly fan?: number
  /** The height of its arc. */
  readonly arc?: number
  readonly count?: number
  readonly times?: number
}

/** Small pictures stream from somewhere. */
export const spray =
  (
    picture: string,
    from: Aim,
    { dx = 0, dy = 0.7, fan = 0.6, arc = 0, count = 4, times = 2 }: Spray = {},
  ): Move =>
  (scene, u) => {
    const length = Math.hypot(dx, dy) || 1
    for (let at = 0; at < count; at++) {
      const name = `${picture}#${dx}${dy}${at}`
      const age = (u * times + at / count) % 1
      const aside = fan * (((at * 0.618 + 0.1) % 1) - 0.5) * (0.4 + age)
      flash(name, {
        size: 0.26,
        ...from,
        dx: (from.dx ?? 0) + dx * age + (aside * dy) / length,
        dy: (from.dy ?? 0) + dy * age - (aside * dx) / length + arc * arch(age),
        opacity: Math.min(1, 6 * age, 4 * (1 - age)),
      })(scene, u)
    }
  }

/** Small pictures fly out on every side, once. */
export const burst =
  (picture: string, from: Aim, far = 0.7, count = 6): Move =>
  (scene, u) => {
    for (let at = 0; at < count; at++) {
      const [angle, out] = [((at + 0.5) / count) * 2 * Math.PI, far * (0.6 + 0.4 * slower(u))]
      const aim = { size: 0.24, ...from, dx: out * Math.sin(angle), dy: 0.8 * out * Math.cos(angle) }
      flash(`${picture}#out${at}`, aim)(scene, u)
    }
  }

/** A rope, a straw or a tongue, from one point to another. Its picture runs from the bottom to the top. */
export const link =
  (name: string, from: Aim, until: Aim, thick: number, depth = 2): Move =>
  (scene, u) => {
    const [start, end] = [from, until].map((aim) => stanceAt(scene, { ...STANCE, size: 0 }, aim))
    if (!start || !end) return
    const length = Math.max(thick, Math.hypot(end.x - start.x, end.y - start.y))
    const line = { ...STANCE, size: Math.sqrt(length * thick), stretch: Math.sqrt(length / thick) }
    scene.puppets.set(name, {
      ...line,
      x: (start.x + end.x) / 2,
      y: (start.y + end.y - heightOf(line)) / 2,
      tilt: (Math.atan2(end.x - start.x, end.y - start.y) * 180) / Math.PI,
      opacity: ramp(u, 0, 0.02),
      depth,
      nose: 0,
      isPassing: true,
      isActors: anchorOf(from) === A,
    })
  }

export const poof = (name: string): Move =>
  all(sound('pop'), flash('act-puff', { on: name, share: 1.25, least: 1, depth: 5 }))
export const dust = (name: string, dx = -0.7): Move =>
  spray(
    'act-puff',
    { on: name, x: -0.4, y: -0.36, size: 0.32, depth: -1 },
    { dx, dy: 0.1, fan: 0.2, count: 3 },
  )
/** The lines trail behind the `way` that it goes, which a thrown thing need not be facing. */
export const speed =
  (name: string, way = 1): Move =>
  (scene, u) => {
    const dx = -0.78 * way * (scene.puppets.get(name)?.size ?? 0)
    flash(`act-speed#${name}`, { on: name, dx, share: 0.7, depth: -1, facing: way })(scene, u)
  }
export const hearts = (name: string): Move => spray('red-heart', { on: name, y: 0.35 }, { fan: 0.9 })
export const sparkle = (name: string): Move => burst('sparkles', { on: name, size: 0.28 }, 0.9, 5)
