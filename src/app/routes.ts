import { lazy, type ComponentType } from 'react'
import { Home } from '../screens/home/Home'
import { Trace } from '../screens/trace/Trace'

const loadLesson = () => import('../screens/lesson/LessonScreen')

/** A failure is left for the lesson itself to meet. */
export const fetchLesson = (): void => void loadLesson().catch(() => undefined)

/** The screens whose code is here. Home and the board come with the page. */
export const arrived = new Set<ComponentType>([Home, Trace])

function lazyScreen(load: () => Promise<ComponentType>): ComponentType {
  const screen: ComponentType = lazy(async () => {
    const loaded = await load()
    arrived.add(screen)
    return { default: loaded }
  })
  return screen
}

/** Screens by the first part of the path. Each reads the rest with `useRoute`. */
export const SCREENS = new Map<string, ComponentType>([
  ['', Home],
  ['trace', Trace],
  ['lesson', lazyScreen(async () => (await loadLesson()).LessonScreen)],
  ['chart', lazyScreen(async () => (await import('../screens/chart/Chart')).Chart)],
  ['word', lazyScreen(async () => (await import('../screens/word/WordScreen')).WordScreen)],
  ['garden', lazyScreen(async () => (await import('../screens/garden/Garden')).Garden)],
  ['paper', lazyScreen(async () => (await import('../screens/paper/PaperScreen')).PaperScreen)],
  ['games', lazyScreen(async () => (await import('../screens/games/Games')).Games)],
  ['cards', lazyScreen(async () => (await import('../screens/cards/Cards')).Cards)],
  ['who', lazyScreen(async () => (await import('../screens/who/Who')).Who)],
  ['parents', lazyScreen(async () => (await import('../parents/Parents')).Parents)],
])
