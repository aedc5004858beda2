import { useEffect, useRef, useState } from 'react'
import { penActivity } from '../../board/input/penActivity'

/** A machine's state in her hands. */
export interface Held<S> {
  readonly state: S
  /** Gives the state as it then is. */
  readonly change: (how: (state: S) => S) => S
  /** She has touched the paper, so her pause begins again. */
  readonly wait: () => void
}

interface Rules<S> {
  /** How long the pen must stay up before `onPause`, or `null` if the machine waits for nothing. */
  readonly pauseFor: (state: S) => number | null
  readonly onPause: () => void
  readonly onChange: (state: S, before: S) => void
}

/** Holds a pure machine, and the one timer that it needs. */
export function useHeld<S>(open: () => S, rules: Rules<S>): Held<S> {
  const [state, setState] = useState(open)
  // Two changes can come before one render.
  const latest = useRef({ state, pause: null as number | null })
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  useEffect(() => () => clearTimeout(timer.current), [])

  function change(how: (state: S) => S): S {
    const before = latest.current.state
    const next = how(before)
    latest.current = { state: next, pause: rules.pauseFor(next) }
    setState(next)
    wait()
    if (next !== before) rules.onChange(next, before)
    return next
  }

  function wait(): void {
    clearTimeout(timer.current)
    const { pause } = latest.current
    if (pause !== null)
      timer.current = setTimeout(() => (penActivity.drawing ? wait() : rules.onPause()), pause)
  }

  return { state, change, wait }
}
