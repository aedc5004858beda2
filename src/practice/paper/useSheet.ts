import { useEffect, useRef, useState } from 'react'
import { penActivity } from '../../board/input/penActivity'
import type { InkStroke } from '../../geometry/ink'
import { UNREAD } from '../../judge/read/readSquare'
import { pauseFor, settled, withStroke, type Sheet } from '../../paper/sheet'
import { say, type Phrase } from '../../sound/sound'
import { prepareJudge } from '../../board/judgeLater'

/** A sheet in her hands. */
export interface HeldSheet {
  readonly sheet: Sheet
  /** Gives the sheet as it then is. */
  readonly change: (how: (sheet: Sheet) => Sheet) => Sheet
  readonly write: (at: number, stroke: InkStroke) => void
  /** Says the letter that she has written and goes on, with no pause. */
  readonly answer: () => void
  /** She has touched the paper, so her pause begins again. */
  readonly wait: () => void
}

function answerTo({ squares, due }: Sheet): Phrase {
  const letter = squares[due ?? 0]?.reading?.text ?? UNREAD
  return letter === UNREAD ? { prompt: 'paperPuzzled' } : { letter }
}

/** Says each letter once she pauses, or goes on to another square. `onInk` is told whenever her ink changes. */
export function useSheet(open: () => Sheet, onInk: (sheet: Sheet) => void): HeldSheet {
  const [sheet, setSheet] = useState(open)
  // Two changes can come before one render.
  const latest = useRef(sheet)
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  useEffect(() => () => clearTimeout(timer.current), [])
  useEffect(() => prepareJudge('あ'), [])
  useEffect(() => prepareJudge('ア'), [])

  function change(how: (sheet: Sheet) => Sheet): Sheet {
    const before = latest.current
    const next = (latest.current = how(before))
    setSheet(next)
    wait()
    if (next.squares.some(({ ink }, at) => ink !== before.squares[at]?.ink)) onInk(next)
    return next
  }

  function wait(): void {
    clearTimeout(timer.current)
    if (latest.current.writing) timer.current = setTimeout(answer, pauseFor(latest.current))
  }

  function answer(): void {
    if (penActivity.drawing) return wait()
    const letter = answerTo(latest.current)
    const isFull = change(settled).due === null
    void say(letter, ...(isFull ? [{ prompt: 'paperFull' } as const] : []))
  }

  function write(at: number, stroke: InkStroke): void {
    if (latest.current.writing && latest.current.due !== at) void say(answerTo(latest.current))
    change((before) => withStroke(before, at, stroke))
  }

  return { sheet, change, write, answer, wait }
}
