import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactElement } from 'react'
import { Demonstration } from '../../board/guides/Demonstration'
import { Signpost } from '../../board/guides/Signpost'
import { Traveller } from '../../board/guides/Traveller'
import { InkPad } from '../../board/ink/InkPad'
import type { Ink, InkStroke } from '../../geometry/ink'
import { lineOf } from '../../learning/lines/families'
import { following, type Following } from '../../learning/lines/following'
import { isLittle } from '../../learning/steadiness'
import { playEffect, say, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Snail } from '../../ui/pictures/Snail'
import { GO_ON } from '../../ui/screen/Nudger'
import { soundWordOf } from '../../words/soundWords'
import { Desk } from '../desk/Desk'
import { Scene } from '../desk/Easel'
import { Petals } from '../desk/Petals'
import { useGoingOn, usePlain } from '../desk/plain'
import { SpeakButton } from '../desk/SpeakButton'
import { useTool } from '../desk/tool'
import { BackButton, InkTools, NextButton } from '../desk/Tools'
import { LineScene } from '../line/LineScene'
import { castOf } from '../line/scenes'
import { PLAY_TITLES } from '../play/titles'
import type { ActivityProps } from './activityProps'

/** The longest ride, and a moment to look at what she made. */
const WATCH_MS = 4000
/** A child who keeps touching is never idle, so the snail's nudge would not come. */
const REMIND_EVERY = 4
/** The green dot stands so many units along the road, where it hides nobody's face. */
const CLEAR_OF_RIDER = 9

/** She draws a line, and it becomes rain, a track or a shell. Wherever her ink goes, it ends well. */
export function LineActivity({ about, frame, onAnswer, onInk, onNext }: ActivityProps): ReactElement {
  const [line] = useState(() => lineOf(about))
  const board = useRef<HTMLDivElement>(null)
  // Each entry is the ink at one moment, so that undo reverses a clear too.
  const [pages, setPages] = useState<readonly Ink[]>([[]])
  const [showing, setShowing] = useState({ count: 0, bySnail: false })
  // What a line has made stays, whatever she then draws or rubs out.
  const [{ routes, isOver, isHeld }, setMade] = useState<Following>(() => following(line, []))
  const ink = pages[pages.length - 1] ?? []
  const cast = castOf(line)
  const asked: Phrase[] = [{ prompt: cast.ask }, { prompt: 'warmUp' }]
  const open = useEffectEvent(() => void say(...(frame.intro ?? []), { prompt: cast.ask }))
  useEffect(() => open(), [])
  const child = useChild()
  // The stamp would mean nothing to a child who holds every line.
  const [isHard] = useState(() => isLittle(child))
  const isPlain = usePlain()
  useGoingOn(isPlain && isOver, onNext, WATCH_MS)
  const dueGuide = line.guides.find((_, at) => !routes[at])
  const due = useMemo(() => dueGuide?.slice(CLEAR_OF_RIDER), [dueGuide])

  function add(stroke: InkStroke): void {
    const drawn = [...ink, stroke]
    setPages([...pages, drawn])
    if (isOver) return
    const now = following(
      line,
      drawn.map(({ points }) => points),
    )
    const fresh = now.routes.findIndex((route, at) => route && !routes[at])
    setMade({ ...now, routes: now.routes.map((route, at) => routes[at] ?? route) })
    showAgain(fresh < 0)
    if (fresh < 0) return void (drawn.length % REMIND_EVERY === 0 && say({ prompt: 'warmUp' }))
    playEffect(now.isOver ? 'letter' : 'stroke')
    const { rider, goal, makes } = castOf(line, fresh)
    const star = makes === 'rain' || makes === 'rod' ? goal : rider
    const sound = star && (soundWordOf(star.text) ?? star)
    const praise: Phrase[] = now.isOver ? [{ prompt: now.isHeld ? 'wellDone' : 'tried' }] : []
    void say(...(sound ? [{ word: sound }] : []), ...praise)
    if (!now.isOver) return
    onAnswer({ task: 0, outcome: now.isHeld ? 'unaided' : 'missed' })
    onInk?.([drawn])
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
      title={PLAY_TITLES.line}
      isPlain={isPlain}
      nudge={isOver ? GO_ON : { say: asked, show: () => showAgain(true) }}
      easel={
        <>
          {frame.header}
          <Scene
            picture={(cast.goal ?? cast.rider)?.picture ?? null}
            happy={isOver}
            earned={isHeld && isHard}
          />
        </>
      }
      tools={
        <>
          <BackButton to={frame.back} />
          <SpeakButton phrases={asked} />
          <InkTools isPlain={isPlain} onPress={use} />
          {isOver && !isPlain && <NextButton ready onPress={onNext} />}
        </>
      }
    >
      <div
        ref={board}
        className="board"
        role="img"
        aria-label="せんを なぞる ところ"
        data-testid="warm-up"
        data-line={line.family}
        data-state={isOver ? 'done' : 'tracing'}
      >
        <LineScene {...{ line, routes }}>
          <InkPad
            ink={ink}
            tool={useTool()}
            onBegin={() => board.current?.setAttribute('data-drawing', '')}
            onStroke={add}
          />
        </LineScene>
        {due && (
          <div key={showing.count} className="layer">
            <Demonstration lines={[due]} width={3} />
            <Signpost line={due} arrow />
            {showing.bySnail && (
              <Traveller line={due} rounds={1}>
                <Snail mood="happy" className="board-companion" />
              </Traveller>
            )}
          </div>
        )}
      </div>
      {isHeld && <Petals />}
    </Desk>
  )
}
