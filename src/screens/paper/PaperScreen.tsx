import { useState, type ReactElement } from 'react'
import type { Finished } from '../../paper/finish'
import { wordsOfHerOwn } from '../../paper/record'
import { naming, type Figure } from '../../paper/understand'
import { useChild } from '../../storage/children/children'
import { Redirect } from '../../ui/Redirect'
import { navigate, useRoute } from '../../ui/route'
import { Alive } from './Alive'
import { DrawWord } from './DrawWord'
import { Writing } from './Writing'

const DRAW = '/paper/draw/'

/** `#/paper`, and `#/paper/draw/ばあば` for a word of hers that has no picture. */
export function PaperScreen(): ReactElement {
  const child = useChild()
  const { path } = useRoute()
  if (!path.startsWith(DRAW)) return <Paper key={child.id} />
  const text = path.slice(DRAW.length)
  if (!wordsOfHerOwn(child).includes(text)) return <Redirect to="/paper" />
  return <DrawWord key={text} text={text} back="/garden" onNext={() => navigate(`/garden?new=${text}`)} />
}

/** She writes, it comes alive, and she has a clean paper again. */
function Paper(): ReactElement {
  const [finished, setFinished] = useState<Finished>()
  const [drawing, setDrawing] = useState<string>()
  const [last, setLast] = useState<readonly Figure[]>([])

  function show(next: Finished): void {
    setFinished(next)
    if (next.messages.length === 0) setDrawing(next.text)
  }

  function afterDrawing(thing: string, isDrawn: boolean): void {
    if (finished?.messages.length === 0)
      setFinished(isDrawn ? { ...finished, messages: [naming(thing)] } : undefined)
    setDrawing(undefined)
  }

  function again(figures: readonly Figure[]): void {
    setLast(figures)
    setFinished(undefined)
  }

  if (!finished) return <Writing last={last} onFinish={show} />
  if (drawing === undefined) return <Alive finished={finished} onDraw={setDrawing} onNext={again} />
  return (
    <DrawWord
      text={drawing}
      written={finished.messages.length === 0 ? finished : undefined}
      onNext={(isDrawn) => afterDrawing(drawing, isDrawn)}
    />
  )
}
