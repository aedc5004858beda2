import { useEffect, useRef, useState } from 'react'
import { betweenStrokes } from '../../board/input/betweenStrokes'
import type { Ink, InkStroke } from '../../geometry/ink'
import { becomingOf, shapeOfScribble, type Becoming } from '../../paper/becomings'
import type { HeldSheet } from '../../practice/sheet/useSheet'
import { strokeFrom, type Place } from '../../sheet/landing'
import { isMoreOf, liftedScribble } from '../../sheet/scribble'
import type { Sheet } from '../../sheet/sheet'
import { PAPER_PROMPTS } from '../../sound/paperPrompts'
import { playEffect, say } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'

/** It comes alive when she pauses so long, or after so many strokes if she never does. */
const PAUSE_MS = 1200
const MOST_STROKES = 24
/** As long as its animation in `Scribbles.css`. */
const LIFE_MS = 9000

/** Its ink lies on the glass, in CSS px. */
export interface Scribble {
  readonly number: number
  readonly ink: Ink
  readonly becoming: Becoming
}

interface Scribbles {
  /** The one that she is still making. It is no longer on the sheet. */
  readonly ink: Ink
  readonly side: number
  readonly alive: readonly Scribble[]
  readonly write: (at: number, stroke: InkStroke, places: readonly Place[]) => void
}

/** Stands between her finger and the sheet, and takes what is plainly no letter. */
export function useScribbles(held: HeldSheet): Scribbles {
  const [{ ink, side }, show] = useState({ ink: [] as Ink, side: 0 })
  const [alive, setAlive] = useState<readonly Scribble[]>([])
  // Two strokes can come before one render.
  const now = useRef({
    ink,
    seen: [] as Becoming[],
    paused: held.state,
    written: undefined as Sheet | undefined,
  })
  const timers = useRef({ pause: (): void => undefined, lives: [] as (() => void)[] })
  useEffect(() => {
    const running = timers.current
    return () => [running.pause, ...running.lives].forEach((stop) => stop())
  }, [])

  function comeAlive(): void {
    const { ink, seen } = now.current
    const shape = shapeOfScribble(ink)
    const scribble = { ink, number: seen.length, becoming: becomingOf(shape, seen, Math.random()) }
    seen.push(scribble.becoming)
    now.current.ink = []
    show({ ink: [], side })
    setAlive((all) => [...all, scribble])
    const leave = (): void => setAlive((all) => all.filter((each) => each !== scribble))
    timers.current.lives.push(betweenStrokes(leave, LIFE_MS))
    playEffect('magic')
    void say({ prompt: PAPER_PROMPTS[shape] }, wordPhrase(scribble.becoming), {
      prompt: PAPER_PROMPTS.became,
    })
  }

  function add(more: Ink, { side }: Place): void {
    const all = (now.current.ink = [...now.current.ink, ...more])
    show({ ink: all, side })
    timers.current.pause()
    timers.current.pause = betweenStrokes(comeAlive, all.length < MOST_STROKES ? PAUSE_MS : 0)
  }

  function write(at: number, stroke: InkStroke, places: readonly Place[]): void {
    const place = places.find((each) => each.at === at)
    if (!place) return
    const { current } = now
    if (current.ink.length > 0 && isMoreOf(current.ink, held.state, place, stroke))
      return add([strokeFrom(place, stroke)], place)
    held.write(at, stroke, (written, before) => {
      if (before !== current.written) current.paused = before
      current.written = written
      const lifted = liftedScribble(written, current.paused, places)
      if (lifted) add(lifted.ink, place)
      return lifted?.sheet
    })
  }

  return { ink, side, alive, write }
}
