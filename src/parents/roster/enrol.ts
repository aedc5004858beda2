import type { Settings } from '../../learning/child'
import { addChild } from '../../storage/children/children'
import { hasNoInk, lonePlaceholder } from '../../storage/children/placeholder'
import { changeSettings } from '../settings/changeSettings'

/** The child whom a first visit makes, if nobody has used her. A class of forty needs her place. */
export async function unusedChild(): Promise<string | null> {
  const id = lonePlaceholder()
  return id && (await hasNoInk(id)) ? id : null
}

/** Adds each child, the first in the place of `unused`. Gives how many there was room for. */
export function enrol(newcomers: readonly Partial<Settings>[], unused: string | null): number {
  return newcomers.filter((settings) =>
    unused !== null && lonePlaceholder() === unused
      ? changeSettings(unused, settings) === null
      : 'id' in addChild(settings),
  ).length
}
