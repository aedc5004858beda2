import { useEffect, useRef, type ReactElement, type ReactNode } from 'react'
import { useStore } from 'zustand'
import { WRITING_PLACE } from './guides/targets'
import { pathOf } from '../geometry/pathOf'
import { isDot } from '../judge/lines'
import type { BoardStore } from './machine/boardStore'
import { Demonstration } from './guides/Demonstration'
import { Grid } from './guides/Grid'
import { guideWidth, linesOf } from './guides/guideLines'
import { Hints } from './guides/Hints'
import { upTo } from './guides/signposts'
import { usePushing } from './guides/usePushing'
import { InkPad } from './ink/InkPad'
import { Layer } from './Layer'
import type { Tool } from './ink/liveStroke'
import { waitingSnail } from './machine/snail'
import { acceptedCount, dueStroke, isGuided, isSnails, type BoardState } from './machine/state'
import { leftToTrace } from './machine/wayOn'
import { useChangeCount } from './useChangeCount'
import './Board.css'

interface Props {
  store: BoardStore
  tool: Tool
  /** The snail, whom she pushes along a stroke that she cannot draw. */
  companion: ReactNode
  /** Whether her next line takes the place of the finished letter. */
  startsAgain?: boolean
}

/** The strokes to show again after what she just did. */
function shownStrokes(state: BoardState): number[] {
  const { reply, kana } = state
  if (reply?.kind === 'demonstration' || reply?.kind === 'wiped') return [...linesOf(kana).keys()]
  if (reply?.kind === 'accepted' && reply.astray) return [reply.stroke, ...(reply.also ?? [])].sort()
  const outOfTurn = reply?.kind === 'missed' && reply.verdict === 'order'
  return outOfTurn || reply?.kind === 'refused' ? [dueStroke(state) ?? 0] : []
}

export function Board({ store, tool, companion, startsAgain }: Props): ReactElement {
  const state = useStore(store)
  const { kana, marks, reply, done, free, step } = state
  const board = useRef<HTMLDivElement>(null)
  useEffect(() => WRITING_PLACE.ref(board.current), [])
  const replyKey = useChangeCount(reply)
  const guided = isGuided(state)
  const lines = linesOf(kana)
  const due = done || free ? undefined : dueStroke(state)
  const shown = guided ? shownStrokes(state) : []
  const snail = waitingSnail(state)
  const pushing = usePushing(snail)
  // An attribute, not state, hides the demonstration: React must not render while a finger moves.
  const setDrawing = (drawing: boolean): void => void board.current?.toggleAttribute('data-drawing', drawing)

  return (
    <div
      ref={board}
      className={`board board-step-${step}`}
      role="img"
      aria-label={`「${kana}」を かく ところ`}
      data-testid="board"
      data-kana={kana}
      data-stroke={acceptedCount(state)}
      data-state={done ? 'done' : 'tracing'}
      data-step={step}
    >
      <Layer>
        <Grid />
        {guided &&
          lines.map((line, index) => (
            <path
              key={index}
              className="board-guide"
              d={pathOf(line)}
              strokeWidth={guideWidth(kana, index)}
            />
          ))}
        {due !== undefined && step < 3 && (
          <path className="board-due" d={pathOf(lines[due] ?? [])} strokeWidth={guideWidth(kana, due)} />
        )}
        {due !== undefined && guided && (
          <path
            className="board-left"
            d={leftToTrace(state).map(pathOf).join('')}
            strokeWidth={guideWidth(kana, due)}
          />
        )}
        {marks.map(
          ({ role, stroke = 0, reached }, index) =>
            role === 'pushed' && (
              <path key={index} className="board-trail" d={pathOf(upTo(lines[stroke] ?? [], reached))} />
            ),
        )}
      </Layer>
      {marks.map(
        ({ role, stroke = 0 }) =>
          role === 'together' && (
            <Demonstration key={stroke} lines={lines.slice(stroke, stroke + 1)} width={4.4} stays />
          ),
      )}
      {reply && 'ink' in reply && (
        <Layer key={`fading ${replyKey}`} className="board-fading">
          {reply.ink.map(({ points, crayon }, index) => (
            <path key={index} d={pathOf(points)} stroke={`var(--crayon-${crayon})`} />
          ))}
        </Layer>
      )}
      <InkPad
        ink={marks.filter((mark) => !isSnails(mark)).map((mark) => mark.ink)}
        tool={tool}
        onBegin={() => {
          store.hold()
          setDrawing(true)
        }}
        onPoint={snail && pushing.follow}
        onStroke={(ink) => {
          if (startsAgain && !isDot(ink.points)) store.send({ type: 'clear' })
          store.send({ type: 'stroke', ink })
          setDrawing(false)
        }}
        onAbort={() => {
          pushing.letGo()
          store.send({ type: 'abort' })
          setDrawing(false)
        }}
      />
      <div key={replyKey} className="layer">
        {shown.length > 0 && <Demonstration lines={shown.map((index) => lines[index] ?? [])} width={3} />}
        {guided && !free && <Hints state={state} companion={companion} />}
      </div>
      {snail && (
        <div key={`snail ${snail.stroke}`} ref={pushing.ref} className="layer board-pushed">
          <div className="board-companion" data-testid="waiting-snail">
            {companion}
          </div>
        </div>
      )}
    </div>
  )
}
