import { useState, type ReactElement } from 'react'
import { lettersTaught } from '../../learning/lesson/reduceLesson'
import { wordOfLesson } from '../../learning/lesson/lessonWord'
import { ActivityTurn } from '../../practice/activities/ActivityTurn'
import { useChild } from '../../storage/children/children'
import { wordOf } from '../../words/words'
import { LessonEnd } from './LessonEnd'
import { Trail } from '../../practice/desk/Trail'
import { useLesson } from './useLesson'
import { useLessonInk } from './useLessonInk'
import './Lesson.css'

/** Today's lesson, from its start or from where she left it: each activity in turn, and a happy end. */
export function LessonScreen(): ReactElement | null {
  const child = useChild()
  const [lesson, send] = useLesson(child)
  const [inks, setInks] = useLessonInk({ child, lesson })
  const [first] = useState(lesson.done)
  // An activity that has ended stays until she goes on.
  const [shown, setShown] = useState(first)
  if (!inks) return null

  const { activities } = lesson
  const activity = activities[shown]
  const word = wordOfLesson(lesson)
  const picture = wordOf(word)?.picture ?? child.settings.animal
  if (!activity) {
    const page = activities.flatMap((each, at) =>
      lettersTaught([each]).flatMap((kana, index) => {
        const ink = inks[at]?.[index]
        return ink ? [[kana, ink] as const] : []
      }),
    )
    return <LessonEnd inks={Object.fromEntries(page)} word={word} picture={picture} />
  }
  return (
    <ActivityTurn
      key={shown}
      {...activity}
      venue="lesson"
      dressing={{
        header: <Trail at={shown} of={activities.length - 1} picture={picture} />,
        intro: first > 0 && shown === first ? [{ prompt: 'lessonGoesOn' }] : [],
      }}
      begun={inks[shown]}
      onAnswer={(answer) => send({ type: 'answered', answer })}
      onInk={(written) => setInks(shown, written)}
      onNext={() => {
        send({ type: 'wentOn' })
        setShown(lesson.done)
      }}
    />
  )
}
