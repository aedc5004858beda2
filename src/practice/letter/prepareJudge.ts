import { penActivity } from '../../board/input/penActivity'
import { prepareLetters } from '../../judge/letter/letter'
import { scriptOf } from '../../kana/chart'

const WHILE_DRAWING_MS = 100

/** Readies the whole-letter judge a slice at a time, never while a finger is down. Gives a way to stop. */
export function prepareJudge(kana: string): () => void {
  const slices = prepareLetters(scriptOf(kana))
  let timer = setTimeout(work)
  function work(): void {
    if (penActivity.drawing) timer = setTimeout(work, WHILE_DRAWING_MS)
    else if (!slices.next().done) timer = setTimeout(work)
  }
  return () => clearTimeout(timer)
}
