import { useRef, useState, type ReactElement } from 'react'
import { Demonstration } from '../../board/guides/Demonstration'
import { linesOf } from '../../board/guides/guideLines'
import { InkPad } from '../../board/ink/InkPad'
import type { Ink, InkStroke } from '../../geometry/ink'
import { BOX } from '../../geometry/point'
import { UNREAD } from '../../judge/read/readSquare'
import { toldOf, type Square } from '../../paper/sheet'
import { firstShown, landing, type Window } from '../../paper/window'
import { InkView } from '../../ui/InkView'
import { ModelView } from '../../ui/ModelView'
import { Snail } from '../../ui/Snail'
import { useTool } from '../desk/tool'
import { SquareRow } from '../word/SquareRow'
import type { HeldSheet } from './useSheet'

const NO_INK: Ink = []
/** In a square's own box. The gaps make the pad a little wider than its squares. */
const WEIGHT = { inSquare: 7, onPad: 6.7 }
/** Letters here are small, so most moves are a pixel or three. */
const SLACK = 5

/** The squares that are on the glass, under one pad, so that a palm on one is told from a finger on another. */
export function Squares({ held, window }: { held: HeldSheet; window: Window }): ReactElement {
  const { sheet } = held
  const { squares, due, writing } = sheet
  const { columns, rows } = window
  const { crayon } = useTool()
  const paper = useRef<HTMLDivElement>(null)
  const lastWritten = useRef<number | null>(null)
  const [view, setView] = useState({ first: 0, movedOn: false })
  const first = firstShown(view.first, due ?? squares.length - 1, window, writing)
  if (first !== view.first) setView({ first, movedOn: first > view.first })

  function land(stroke: InkStroke): void {
    const pad = paper.current?.querySelector('.ink-pad')?.getBoundingClientRect()
    if (!pad) return
    const scale = BOX / pad.width
    const places = [...(paper.current?.querySelectorAll('.row-square') ?? [])].map((square, index) => {
      const { x, y, width } = square.getBoundingClientRect()
      return { at: first + index, x: (x - pad.x) * scale, y: (y - pad.y) * scale, side: width * scale }
    })
    const landed = landing(stroke, places, lastWritten.current)
    if (!landed) return
    lastWritten.current = landed.at
    held.write(landed.at, landed.stroke)
  }

  const shown = squares.slice(first, first + columns * rows).map((square, index) => {
    const at = first + index
    return (
      <>
        <Written key={`ink ${at}`} square={square} isDue={at === due} isTold={at !== due || !writing} />
        {at === due && <div key={at} data-testid="square" />}
      </>
    )
  })
  return (
    <div
      ref={paper}
      className={`paper ${view.movedOn ? `paper-moved-${rows === 1 ? 'along' : 'up'}` : ''}`}
      role="img"
      aria-label="すきな ことばを かく ところ"
      data-testid="paper"
      data-text={toldOf(sheet)}
      onPointerDown={held.wait}
    >
      <InkPad
        key={columns}
        ink={NO_INK}
        tool={{ crayon, brush: false }}
        weight={WEIGHT.onPad / columns}
        slack={SLACK}
        onStroke={land}
      >
        <SquareRow squares={shown} columns={columns} due={due === null ? undefined : due - first} />
      </InkPad>
    </div>
  )
}

function Written({
  square,
  isDue,
  isTold,
}: {
  square: Square
  isDue: boolean
  isTold: boolean
}): ReactElement {
  const { ink, reading, guide } = square
  const isPuzzle = isTold && reading?.text === UNREAD
  return (
    <div className="paper-written">
      {guide && !(isTold && reading?.text === guide) && (
        <ModelView kana={guide} weight={9} className="paper-guide" />
      )}
      {guide && isDue && !reading && <Demonstration lines={linesOf(guide)} width={4} />}
      <InkView ink={ink} weight={WEIGHT.inSquare} />
      {isPuzzle && <Snail mood="puzzled" />}
    </div>
  )
}
