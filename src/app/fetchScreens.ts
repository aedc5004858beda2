// A screen opens only once its code is here. Until then she keeps the one that she has.
import type { ComponentType } from 'react'
import { create } from 'zustand'
import { penActivity } from '../board/input/penActivity'
import { fetchPart } from '../ui/routing/fetchPart'
import { holdRoutes, navigate, parseRoute, screenName, showRoute, useHash } from '../ui/routing/route'
import { reloadIfWhole } from './reload'
import { FIRST_SCREENS, LATER_SCREENS } from './routes'

interface Screens {
  readonly arrived: ReadonlyMap<string, ComponentType>
  /** She has asked for a screen that could not be fetched. */
  readonly isWaiting: boolean
}

export const useScreens = create<Screens>(() => ({ arrived: new Map(FIRST_SCREENS), isWaiting: false }))

const isHere = (name: string): boolean => useScreens.getState().arrived.has(name) || !LATER_SCREENS.has(name)

/** A fetch that has neither ended nor failed is shown as a wait, and later taken for one that never will. */
const SLOW_MS = 3000
const STUCK_MS = 10_000

const asked = new Set<string>()
let hasMoved = false
let strokesWhenAsked = 0
let timer: ReturnType<typeof setTimeout> | undefined

/** If she has turned to something else meanwhile, the screen must not come and take that from her. */
const hasDrawnSince = (): boolean => penActivity.begun !== strokesWhenAsked
const stay = (): void => navigate(useHash.getState().slice(1))

function showWaiting(): void {
  if (hasDrawnSince()) return stay()
  useScreens.setState({ isWaiting: true })
  // With no screen yet, she waits at home.
  if (!isHere(screenName(parseRoute(useHash.getState())))) useHash.setState('#/', true)
}

/**
 * Only a new page can repeat an import that hangs, one whose failure an older Chromium remembers, or one of a build
 * that the host no longer has. The page's first screen never does this, so it cannot go on for ever.
 */
function reloadFor(name: string): void {
  if (hasMoved) void reloadIfWhole(() => screenName() === name && !isHere(name) && !hasDrawnSince())
}

export function fetchScreen(name: string): void {
  const load = LATER_SCREENS.get(name)
  if (!load || asked.has(name)) return
  asked.add(name)
  function onFailure(): void {
    if (screenName() !== name) return
    showWaiting()
    reloadFor(name)
  }
  void fetchPart(load, onFailure).then((screen) => {
    useScreens.setState(({ arrived }) => ({ arrived: new Map([...arrived, [name, screen]]) }))
    if (screenName() !== name) return
    if (hasDrawnSince()) stay()
    else showRoute()
  })
}

/** Gives whether she must wait for the screen that the address names. */
function awaitScreen(): boolean {
  const name = screenName()
  const isMissing = !isHere(name)
  function onSlow(isStuck: boolean): void {
    timer = setTimeout(() => onSlow(true), STUCK_MS)
    if (isStuck) reloadFor(name)
    else showWaiting()
  }
  clearTimeout(timer)
  strokesWhenAsked = penActivity.begun
  document.body.setAttribute('aria-busy', String(isMissing))
  if (isMissing) timer = setTimeout(() => onSlow(false), SLOW_MS)
  else useScreens.setState({ isWaiting: false })
  fetchScreen(name)
  return isMissing
}

export function startScreens(): void {
  holdRoutes(awaitScreen)
  addEventListener('hashchange', () => (hasMoved = true))
  // At the lift, so that a resting palm calls nothing off.
  addEventListener(
    'pointerup',
    ({ target }) => useScreens.getState().isWaiting && !(target as Element).closest('.waiting') && stay(),
    true,
  )
  // A picture that failed meanwhile is not asked for again by itself.
  addEventListener('online', () => {
    for (const image of document.images)
      if (image.complete && !image.naturalWidth) image.setAttribute('src', image.src)
  })
  awaitScreen()
}
