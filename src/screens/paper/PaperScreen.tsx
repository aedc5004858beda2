import { useState, type ReactElement } from 'react'
import { scriptsOf } from '../../learning/child'
import type { Finished } from '../../paper/finish'
import { MAX_PAPER_LETTERS } from '../../paper/limits'
import { wordsOfHerOwn } from '../../paper/record'
import { naming } from '../../paper/understand'
import { afresh } from '../../sheet/mending'
import { blankSheet, type Sheet } from '../../sheet/sheet'
import type { Figure } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import { Redirect } from '../../ui/routing/Redirect'
import { navigate, useRoute } from '../../ui/routing/route'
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
  const { settings } = useChild()
  const flow = useRoute().query.has('column') ? 'column' : 'row'
  const [blank] = useState(() => blankSheet(MAX_PAPER_LETTERS, scriptsOf(settings), flow))
  const [sheet, setSheet] = useState(blank)
  const [finished, setFinished] = useState<Finished>()
  const [drawing, setDrawing] = useState<string>()
  const [last, setLast] = useState<readonly Figure[]>([])

  function show(next: Finished, from: Sheet): void {
    setSheet(from)
    setFinished(next)
    if (next.messages.length === 0) setDrawing(next.text)
  }

  function backToPaper(to: Sheet): void {
    setSheet(to)
    setFinished(undefined)
    setDrawing(undefined)
  }

  function afterDrawing(thing: string, isDrawn: boolean): void {
    setDrawing(undefined)
    if (finished?.messages.length !== 0) return
    if (isDrawn) setFinished({ ...finished, messages: [naming(thing)] })
    else backToPaper(afresh(sheet))
  }

  function again(figures: readonly Figure[]): void {
    setLast(figures)
    backToPaper(afresh(sheet))
  }

  if (!finished) return <Writing opened={sheet} isArriving={sheet === blank} last={last} onFinish={show} />
  if (drawing === undefined) return <Alive finished={finished} onDraw={setDrawing} onNext={again} />
  const madeUp =
    finished.messages.length === 0 ? { written: finished, onMend: () => backToPaper(sheet) } : undefined
  return <DrawWord text={drawing} madeUp={madeUp} onNext={(isDrawn) => afterDrawing(drawing, isDrawn)} />
}
