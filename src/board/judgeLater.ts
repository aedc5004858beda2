// Work for the judge that nobody is waiting on. It is done a slice at a time, and never while she draws.
import type { Ink } from '../geometry/ink'
import { scriptOf, type Script } from '../kana/chart'
import { betweenStrokes } from './input/betweenStrokes'

/** Half a frame. */
const SLICE_MS = 8

// Home and the guided board do without this judge. Until it can be fetched, letters are shown in print.
const judge = () => import('./letterJudge').catch(() => undefined)

const jobs: (() => boolean)[] = []

function work(): void {
  const until = performance.now() + SLICE_MS
  do if (jobs[0]?.()) jobs.shift()
  while (jobs.length > 0 && performance.now() < until)
  if (jobs.length > 0) betweenStrokes(work)
}

/** `step` is called until it says that it is done. */
function enqueue(step: () => boolean): void {
  if (jobs.push(step) === 1) betweenStrokes(work)
}

const prepared = new Set<Script>()

/** Readies the whole-letter judge for this letter's script. */
export const prepareJudge = (kana: string): void => prepareScript(scriptOf(kana))

export function prepareScript(script: Script | undefined): void {
  if (!script || prepared.has(script)) return
  prepared.add(script)
  void judge().then((loaded) => {
    const slices = loaded?.prepareLetters(script)
    if (slices) enqueue(() => slices.next().done === true)
    else prepared.delete(script)
  })
}

const verdicts = new Map<string, boolean>()

/** Ink is read from storage anew for each screen, so it is known by its points and not as an object. */
const keyOf = (letters: string, ink: Ink): string =>
  letters +
  ink.map(({ points }) => points.reduce((sum, [x, y], at) => sum + (x + 2 * y) * (at + 1), 0)).join()

/** What `isLegible` has found, if it has been asked. */
export const knownLegible = (letters: string, ink: Ink): boolean | undefined =>
  verdicts.get(keyOf(letters, ink))

/** Whether the ink reads as any of the letters. */
export async function isLegible(letters: string, ink: Ink): Promise<boolean> {
  const key = keyOf(letters, ink)
  if (!verdicts.has(key)) {
    prepareJudge([...letters][0] ?? '')
    const readsAs = (await judge())?.readsAs
    if (!readsAs) return false
    await new Promise<void>((resolve) =>
      enqueue(() => {
        if (!verdicts.has(key))
          verdicts.set(
            key,
            [...letters].some((kana) => readsAs(kana, ink)),
          )
        resolve()
        return true
      }),
    )
  }
  return verdicts.get(key) === true
}
