import type { Child } from './child'
import { TURNS_TO_OUTGROW } from './lately'

/** She wrote the letter with no guide, the right way round or not. A letter need not have come up in a lesson. */
export function recordFacing(child: Child, kana: string, isMirrored: boolean): Child {
  const { [kana]: before, ...others } = child.coached.mirrored
  if (!before && !isMirrored) return child
  const count = (before?.count ?? 0) + Number(isMirrored)
  const turns = isMirrored ? TURNS_TO_OUTGROW : (before?.turns ?? 0) - 1
  return {
    ...child,
    coached: { ...child.coached, mirrored: turns > 0 ? { ...others, [kana]: { count, turns } } : others },
  }
}
