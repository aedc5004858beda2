import { useEffect, useRef, useState, type ReactElement } from 'react'
import { Demonstration } from '../../board/guides/Demonstration'
import { InkPad } from '../../board/ink/InkPad'
import { Layer } from '../../board/Layer'
import { Signpost } from '../../board/guides/Signpost'
import { Traveller } from '../../board/guides/Traveller'
import type { Ink, InkStroke } from '../../geometry/ink'
import { pathOf } from '../../geometry/pathOf'
import { endOf } from '../../geometry/polyline'
import { isDot } from '../../judge/lines'
import { isWarmedUp, WARM_UP_LINES, warmUpOf, type WarmUp } from '../../learning/activities/warmUpKind'
import { playEffect, say } from '../../sound/sound'
import { Snail } from '../../ui/pictures/Snail'
import { GO_ON } from '../../ui/screen/Nudger'
import { pictureUrl } from '../../ui/pictures/Picture'
import { Petals } from '../desk/Petals'
import { Desk } from '../desk/Desk'
import { SpeakButton } from '../desk/SpeakButton'
import { Scene } from '../desk/Easel'
import { useTool } from '../desk/tool'
import { BackButton, InkTools, NextButton } from '../desk/Tools'
import type { ActivityProps } from './activityProps'

/** What waits for the snail at the end of the line. */
const TREATS: Record<WarmUp, string> = {
  zigzag: 'strawberry',
  wave: 'tulip',
  spiral: 'red-apple',
  loop: 'sunflower',
}
const PROMPT = { prompt: 'warmUp' } as const

/** A line to loosen her hand. She draws the snail a road, and the snail goes along it. */
export function WarmUpActivity({ about, frame, onAnswer, onNext }: ActivityProps): ReactElement {
  const warmUp = warmUpOf(about)
  const line = WARM_UP_LINES[warmUp]
  const board = useRef<HTMLDivElement>(null)
  // Each entry is the ink at one moment, so that undo reverses a clear too.
  const [pages, setPages] = useState<readonly Ink[]>([[]])
  const [showing, setShowing] = useState({ count: 0, bySnail: false })
  const [done, setDone] = useState(false)
  const ink = pages[pages.length - 1] ?? []
  const [goalX, goalY] = endOf(line)
  useEffect(() => void say(PROMPT), [])

  function add(stroke: InkStroke): void {
    const drawn = [...ink, stroke]
    setPages([...pages, drawn])
    const strokes = drawn.map((each) => each.points).filter((points) => !isDot(points))
    if (done || !isWarmedUp(line, strokes)) return
    setDone(true)
    onAnswer({ task: 0 })
    board.current?.removeAttribute('data-drawing')
    playEffect('letter')
    void say({ prompt: 'wellDone' })
  }

  function use(tool: 'show' | 'undo' | 'clear'): void {
    if (tool === 'undo') return setPages(pages.length > 1 ? pages.slice(0, -1) : pages)
    if (tool === 'clear') return setPages(ink.length > 0 ? [...pages, []] : pages)
    showAgain(false)
  }

  function showAgain(bySnail: boolean): void {
    board.current?.removeAttribute('data-drawing')
    setShowing({ count: showing.count + 1, bySnail })
  }

  return (
    <Desk
      title="せんを なぞろう"
      nudge={done ? GO_ON : { say: [PROMPT], show: () => showAgain(true) }}
      easel={
        <>
          {frame.header}
          <Scene picture={TREATS[warmUp]} happy={done} />
        </>
      }
      tools={
        <>
          <BackButton to={frame.back} />
          <SpeakButton phrases={[PROMPT]} />
          <InkTools onPress={use} />
          {done && <NextButton ready onPress={onNext} />}
        </>
      }
    >
      <div
        ref={board}
        className="board"
        role="img"
        aria-label="せんを なぞる ところ"
        data-testid="warm-up"
        data-line={warmUp}
        data-state={done ? 'done' : 'tracing'}
      >
        <Layer>
          <path className="board-due" d={pathOf(line)} strokeWidth={7} />
        </Layer>
        <InkPad
          ink={ink}
          tool={useTool()}
          onBegin={() => board.current?.setAttribute('data-drawing', '')}
          onStroke={add}
        />
        <div key={showing.count} className="layer">
          {!done && <Demonstration lines={[line]} width={3} />}
          {!done && <Signpost line={line} arrow />}
          <Layer>
            <image href={pictureUrl(TREATS[warmUp])} x={goalX - 7} y={goalY - 7} width="14" height="14" />
          </Layer>
          {(done || showing.bySnail) && (
            <Traveller key={String(done)} line={line} rounds={1}>
              <Snail mood="happy" className="board-companion" />
            </Traveller>
          )}
        </div>
      </div>
      {done && <Petals />}
    </Desk>
  )
}
