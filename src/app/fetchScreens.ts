// A screen opens only once its code is here. Until then she keeps the one that she has.
import type { ComponentType } from 'react'
import { create } from 'zustand'
import { fetchPart } from '../ui/routing/fetchPart'
import { holdRoutes, navigate, screenName, showRoute, useHash } from '../ui/routing/route'
import { reloadIfWhole } from './reload'
import { FIRST_SCREENS, LATER_SCREENS } from './routes'

interface Screens {
  readonly arrived: ReadonlyMap<string, ComponentType>
  /** She has asked for a screen that could not be fetched. */
  readonly isWaiting: boolean
}

export const useScreens = create<Screens>(() => ({ arrived: new Map(FIRST_SCREENS), isWaiting: false }))

const isHere = (name: string): boolean => useScreens.getState().arrived.has(name) || !LATER_SCREENS.has(name)

/** A fetch that has neither ended nor failed by then is shown as a wait too. */
const SLOW_MS = 3000

const asked = new Set<string>()
let hasMoved = false

export function fetchScreen(name: string): void {
  const load = LATER_SCREENS.get(name)
  if (!load || asked.has(name)) return
  asked.add(name)
  const isWanted = (): boolean => screenName() === name && !isHere(name)
  function onFailure(): void {
    if (!isWanted()) return
    useScreens.setState({ isWaiting: true })
    // With no screen yet, she waits at home.
    if (!hasMoved) useHash.setState('#/', true)
    // Chromium long kept a failed import for the life of the page, and a host may have only a newer build by now.
    else void reloadIfWhole(isWanted)
  }
  void fetchPart(load, onFailure).then((screen) => {
    useScreens.setState(({ arrived }) => ({ arrived: new Map([...arrived, [name, screen]]) }))
    if (screenName() === name) showRoute()
  })
}

export function startScreens(): void {
  let timer: ReturnType<typeof setTimeout> | undefined
  holdRoutes(() => {
    const name = screenName()
    clearTimeout(timer)
    document.body.setAttribute('aria-busy', String(!isHere(name)))
    if (isHere(name)) useScreens.setState({ isWaiting: false })
    else timer = setTimeout(() => useScreens.setState({ isWaiting: true }), SLOW_MS)
    fetchScreen(name)
    return !isHere(name)
  })
  addEventListener('hashchange', () => (hasMoved = true))
  // If she turns to something else meanwhile, the screen must not come and take that from her.
  addEventListener(
    'pointerdown',
    ({ target }) => {
      const isGoingHome = (target as Element).closest('.waiting button')
      if (useScreens.getState().isWaiting && !isGoingHome) navigate(useHash.getState().slice(1))
    },
    true,
  )
  // A picture that failed meanwhile is not asked for again by itself.
  addEventListener('online', () => {
    for (const image of document.images)
      if (image.complete && !image.naturalWidth) image.setAttribute('src', image.src)
  })
  fetchScreen(screenName())
}
