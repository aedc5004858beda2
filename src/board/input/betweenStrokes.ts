import { penActivity } from './penActivity'

const LOOK_AGAIN_MS = 100

/** Runs `work` after `ms`, or later if she is drawing then. Gives a way to call it off. */
export function betweenStrokes(work: () => void, ms = 0): () => void {
  let timer = setTimeout(look, ms)
  function look(): void {
    if (penActivity.drawing) timer = setTimeout(look, LOOK_AGAIN_MS)
    else work()
  }
  return () => clearTimeout(timer)
}
