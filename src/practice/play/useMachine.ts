import { useEffect, useEffectEvent, useState } from 'react'
import { createStore, useStore } from 'zustand'

interface Machine<State, Event> {
  readonly start: () => State
  readonly step: (state: State, event: Event) => State
  /** The event that follows once she has done nothing for so long. */
  readonly rest: readonly [event: Event, ms: number]
  readonly onChange: (state: State, before: State) => void
}

/** Runs a play's state machine, with the one timer that it needs. */
export function useMachine<State, Event>({
  start,
  step,
  rest,
  onChange,
}: Machine<State, Event>): [State, (event: Event) => void] {
  const [{ store, send, stop }] = useState(() => {
    const store = createStore(start)
    let timer: ReturnType<typeof setTimeout> | undefined
    const apply = (event: Event): void => store.setState(step(store.getState(), event), true)
    const stop = (): void => clearTimeout(timer)
    function send(event: Event): void {
      stop()
      timer = setTimeout(() => apply(rest[0]), rest[1])
      apply(event)
    }
    return { store, send, stop }
  })
  const changed = useEffectEvent(onChange)
  useEffect(() => store.subscribe((state, before) => changed(state, before)), [store])
  useEffect(() => stop, [stop])
  return [useStore(store), send]
}
