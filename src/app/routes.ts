import { useEffect, useState, type ComponentType } from 'react'
import { Home } from '../screens/home/Home'

/** Screens by the first part of the path. Each reads the rest with `useRoute`. */
const LOADERS = new Map<string, () => Promise<ComponentType>>([
  ['lesson', async () => (await import('../screens/lesson/LessonScreen')).LessonScreen],
  ['chart', async () => (await import('../screens/chart/Chart')).Chart],
  ['trace', async () => (await import('../screens/trace/Trace')).Trace],
  ['word', async () => (await import('../screens/word/WordScreen')).WordScreen],
  ['garden', async () => (await import('../screens/garden/Garden')).Garden],
  ['paper', async () => (await import('../screens/paper/PaperScreen')).PaperScreen],
  ['games', async () => (await import('../screens/games/Games')).Games],
  ['cards', async () => (await import('../screens/cards/Cards')).Cards],
  ['who', async () => (await import('../screens/who/Who')).Who],
  ['parents', async () => (await import('../parents/Parents')).Parents],
])

const loaded = new Map<string, ComponentType>([['', Home]])

export const isScreen = (name: string): boolean => loaded.has(name) || LOADERS.has(name)

/** Nothing until its code has arrived. Not `React.lazy`, which holds a screen back for 300 ms after it has. */
export function useScreen(name: string): ComponentType | undefined {
  const [outcome, setOutcome] = useState<{ error?: unknown }>({})
  useEffect(() => {
    if (loaded.has(name)) return
    LOADERS.get(name)?.().then(
      (screen) => {
        loaded.set(name, screen)
        setOutcome({})
      },
      (error: unknown) => setOutcome({ error }),
    )
  }, [name])
  if (outcome.error) throw outcome.error
  return loaded.get(name)
}
