import { useEffect, useState } from 'react'
import type { Child } from '../../learning/child'
import { writtenInOrder } from '../../learning/nextWords'
import { newestPlace, openPlaces } from '../../garden/places/openPlaces'
import type { Place } from '../../garden/places/places'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { playEffect, say } from '../../sound/sound'
import { preferences, setPreferences } from '../../storage/preferences'
import { placeName } from './thingPhrases'

/** Long enough to watch a new thing arrive first. */
const AFTER_ARRIVAL_MS = 4500

/**
 * The newest place, if she has not been told of it on this device, and a function that ends the news.
 * However many have opened it is told once, also if she leaves it by going home.
 */
export function useNewPlace(child: Child, arriving: boolean): [Place | undefined, () => void] {
  const [news] = useState(() => {
    const written = writtenInOrder(child.words)
    const open = openPlaces(written)
    const seen = preferences().placesSeen[child.id] ?? 1
    return { place: open.length > seen ? newestPlace(written) : undefined, count: open.length }
  })
  const [waiting, setWaiting] = useState(arriving)
  const [over, setOver] = useState(false)
  const place = waiting || over ? undefined : news.place

  useEffect(() => {
    const timer = setTimeout(() => setWaiting(false), AFTER_ARRIVAL_MS)
    return () => clearTimeout(timer)
  }, [])

  useEffect(() => {
    if (!place) return
    setPreferences({ placesSeen: { ...preferences().placesSeen, [child.id]: news.count } })
    playEffect('magic')
    void say({ prompt: SCREEN_PROMPTS.newPlace }, placeName(place))
  }, [place, news, child.id])

  return [place, () => setOver(true)]
}
