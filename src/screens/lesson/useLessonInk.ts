import { useEffect, useState } from 'react'
import type { Ink } from '../../geometry/ink'
import { tasksDone, type LessonState } from '../../learning/lesson/reduceLesson'
import { loadLatestInks } from '../../storage/records/herInk'

/** Safari may never answer, and she would wait at an empty screen. Without its ink she begins the word again. */
const PATIENCE_MS = 1000

/** For each activity, her ink for each letter written in it. */
type LessonInk = readonly (readonly Ink[])[]

/** `null` while the ink of a lesson that she left is being read. */
export function useLessonInk(
  state: LessonState,
): [LessonInk | null, (at: number, inks: readonly Ink[]) => void] {
  const childId = state.child.id
  const [written] = useState(() =>
    tasksDone(state).map((tasks) => tasks.flatMap((task) => (task.type === 'write' ? task.kana : []))),
  )
  const none = written.map(() => [])
  const [inks, setInks] = useState<LessonInk | null>(written.flat().length === 0 ? none : null)

  useEffect(() => {
    const begin = (loaded: LessonInk) => setInks((shown) => shown ?? loaded)
    const timer = setTimeout(() => begin(written.map(() => [])), PATIENCE_MS)
    void loadLatestInks(childId, written).then(begin)
    return () => clearTimeout(timer)
  }, [childId, written])

  return [
    inks,
    (at, latest) => setInks((inks ?? none).map((before, index) => (index === at ? latest : before))),
  ]
}
