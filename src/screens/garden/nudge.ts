import { CHOICES, newTarget, type Target } from '../../board/guides/targets'
import type { Thing } from '../../garden/things/thing'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import type { Nudge } from '../../ui/screen/Nudger'

const targets = new Map<string, Target>()

/** A thing's button. */
export function targetOf({ id }: Thing): Target {
  const target = targets.get(id) ?? newTarget()
  targets.set(id, target)
  return target
}

/** What she is shown on a page of the garden: a word to write, else a thing to touch. The visitor asks as she comes in, and never pleads. */
export function nudgeIn(things: readonly Thing[], covered: boolean): Nudge {
  if (covered) return { say: [{ prompt: 'tapHere' }], at: CHOICES }
  const first = (role: Thing['role']): Thing | undefined => things.find((thing) => thing.role === role)
  const at = (thing?: Thing): Target | undefined => thing && targetOf(thing)
  const unwritten = first('silhouette')
  return unwritten
    ? { say: [{ prompt: SCREEN_PROMPTS.gardenEmpty }, { prompt: 'tapHere' }], at: at(unwritten) }
    : { say: [{ prompt: 'touchThings' }], at: at(first('resident') ?? things[0]) }
}
