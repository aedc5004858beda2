import type { ComponentType } from 'preact/compat'
import { Home } from '../screens/home/Home'
import { Trace } from '../screens/trace/Trace'
import { lazyPart } from '../ui/lazyPart'

export const Lesson = lazyPart(async () => (await import('../screens/lesson/LessonScreen')).LessonScreen)

/** Screens by the first part of the path. Each reads the rest with `useRoute`. Home and the board come with the page. */
export const SCREENS = new Map<string, ComponentType>([
  ['', Home],
  ['trace', Trace],
  ['lesson', Lesson],
  ['chart', lazyPart(async () => (await import('../screens/chart/Chart')).Chart)],
  ['word', lazyPart(async () => (await import('../screens/word/WordScreen')).WordScreen)],
  ['garden', lazyPart(async () => (await import('../screens/garden/Garden')).Garden)],
  ['paper', lazyPart(async () => (await import('../screens/paper/PaperScreen')).PaperScreen)],
  ['games', lazyPart(async () => (await import('../screens/games/Games')).Games)],
  ['cards', lazyPart(async () => (await import('../screens/cards/Cards')).Cards)],
  ['who', lazyPart(async () => (await import('../screens/who/Who')).Who)],
  ['parents', lazyPart(async () => (await import('../parents/Parents')).Parents)],
])
