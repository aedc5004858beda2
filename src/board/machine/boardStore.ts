import { createStore, type StoreApi } from 'zustand'
import { transition, waitOf, type BoardEvent } from './machine'
import type { BoardState } from './state'
import type { Writing } from './writing'

export interface BoardStore extends StoreApi<BoardState> {
  send: (event: BoardEvent) => void
  /** Stops the wait for her next stroke, with no change of state and so no render. The next event restarts it. */
  hold: () => void
}

/** The finished strokes of one letter, and the one timer that the state machine needs. */
export function createBoardStore(initial: BoardState, writing?: Writing): BoardStore {
  const store = createStore(() => initial)
  let timer: ReturnType<typeof setTimeout> | undefined
  const hold = (): void => clearTimeout(timer)

  function send(event: BoardEvent): void {
    hold()
    const next = transition(store.getState(), event, writing)
    const wait = waitOf(next)
    if (wait !== null) timer = setTimeout(() => send({ type: 'answer' }), wait)
    store.setState(next, true)
  }

  return { ...store, send, hold }
}
