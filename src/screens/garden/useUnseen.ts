import { useEffect, useMemo } from 'react'
import { latestOf, seenAfter, unseenOf } from '../../garden/places/news'
import type { GardenPage } from '../../garden/places/pages'
import { textsOf } from '../../garden/things/thing'
import type { Child } from '../../learning/child'
import type { Drawn } from '../../stage/latestThings'
import { preferences, setPreferences, usePreferences } from '../../storage/preferences'

/** The things that she has yet to see in her garden on this device, the latest first. Those `inView` are then seen. */
export function useUnseen(
  { id, words }: Child,
  drawn: readonly Drawn[],
  inView: GardenPage | undefined,
): string[] {
  const seen = usePreferences().thingsSeen[id]
  const latest = useMemo(() => latestOf(words, drawn), [words, drawn])
  const unseen = useMemo(() => unseenOf(latest, seen ?? []), [latest, seen])

  useEffect(() => {
    const shown = inView?.things.flatMap(textsOf) ?? []
    const { thingsSeen } = preferences()
    const before = thingsSeen[id] ?? []
    if (unseenOf(latest, before).some((text) => shown.includes(text)))
      setPreferences({ thingsSeen: { ...thingsSeen, [id]: seenAfter(latest, before, shown) } })
  }, [id, latest, inView])

  return unseen
}
