import { useRef, useState, type ReactElement } from 'react'
import { seeded } from '../../geometry/chance'
import type { Ink } from '../../geometry/ink'
import { wordOf } from '../../words/words'
import { nextLetter, planLesson } from '../../learning/lesson'
import { recordLesson } from '../../learning/progress'
import { activeSeconds } from '../../storage/children/activeTime'
import { updateChild, useChild } from '../../storage/children/children'
import { today } from '../../ui/useToday'
import { Practice } from '../../practice/letter/Practice'
import { WordWriting } from '../../practice/word/WordWriting'
import { LessonEnd } from './LessonEnd'
import { Trail } from './Trail'
import { WarmUpBoard } from './WarmUpBoard'
import './Lesson.css'

type Part = { name: 'warmUp' | 'word' | 'end' } | { name: 'letter'; kana: string; turn: number }

/** Today's lesson: a warm-up line, letters, a word, and a happy end. */
export function Lesson(): ReactElement {
  const child = useChild()
  const [plan] = useState(() => planLesson(child, today(), seeded(`${today()} ${child.lessonCount}`)))
  const [began] = useState(activeSeconds)
  const [part, setPart] = useState<Part>({ name: 'warmUp' })
  const [inks, setInks] = useState<Record<string, Ink>>({})
  const recorded = useRef(false)
  const picture = wordOf(plan.word)?.picture ?? child.settings.animal
  const trail = (at: number): ReactElement => <Trail at={at} of={plan.letters.length + 1} picture={picture} />

  function goOn(turn: number): void {
    const kana = nextLetter(plan, turn, activeSeconds() - began)
    setPart(kana ? { name: 'letter', kana, turn } : { name: 'word' })
  }

  function record(): void {
    if (!recorded.current) updateChild(child.id, (latest) => recordLesson(latest, Object.keys(inks), today()))
    recorded.current = true
  }

  switch (part.name) {
    case 'warmUp':
      return <WarmUpBoard warmUp={plan.warmUp} header={trail(0)} onNext={() => goOn(0)} />
    case 'letter':
      return (
        <Practice
          key={part.turn}
          kana={part.kana}
          isNew={!child.introduced.includes(part.kana) && !inks[part.kana]}
          header={trail(part.turn + 1)}
          onFinished={({ kana, ink }) => setInks({ ...inks, [kana]: ink })}
          onNext={() => goOn(part.turn + 1)}
        />
      )
    case 'word':
      return <WordWriting text={plan.word} onWritten={record} onNext={() => setPart({ name: 'end' })} />
    case 'end':
      return <LessonEnd inks={inks} word={plan.word} picture={picture} />
  }
}
