import { useEffect, useEffectEvent, type ReactElement } from 'react'
import { WRITING_PLACE } from '../../board/guides/targets'
import { InkPad } from '../../board/ink/InkPad'
import type { Ink } from '../../geometry/ink'
import { CrayonPicker } from '../../practice/desk/CrayonPicker'
import { Desk } from '../../practice/desk/Desk'
import { Scene } from '../../practice/desk/Easel'
import { grownBy } from '../../practice/desk/grownBy'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { useTool } from '../../practice/desk/tool'
import { BackButton, NextButton, PreviousButton, UndoButton } from '../../practice/desk/Tools'
import { PROMPTS } from '../../sound/prompts'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { playEffect, say, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { useHasRoom } from '../../storage/records/room'
import { Button } from '../../ui/buttons/Button'
import { DRAWN_WEIGHT, Sticker } from '../../ui/pictures/Sticker'
import { InkView } from '../../ui/letters/InkView'
import { Redirect } from '../../ui/routing/Redirect'
import { GO_ON } from '../../ui/screen/Nudger'
import { useSettled } from '../../ui/useSettled'
import { useOpenDrawing, type OpenDrawing } from './useOpenDrawing'
import './DrawWord.css'

/** What she has just written, which the app does not know. */
interface MadeUp {
  readonly inks: readonly Ink[]
  /** It has its first stroke, or has lost its last. */
  readonly onDrawn: () => void
  readonly onUndrawn: () => void
  /** She goes back to her letters. */
  readonly onMend: () => void
}

interface Props {
  text: string
  madeUp?: MadeUp
  /** The word is hers only if it has a drawing already. */
  onlyIfDrawn?: boolean
  back?: string
  onNext: (isDrawn: boolean) => void
}

/** She draws the picture of a word that has none. Each stroke is saved. */
export function DrawWord(props: Props): ReactElement | null {
  const { id } = useChild()
  const drawing = useOpenDrawing(id, props.text)
  const hasRoom = useHasRoom(id) || drawing.found === 'some'
  if (!useSettled(true, drawing.found !== undefined)) return null
  if (props.onlyIfDrawn && drawing.found === 'none') return <Redirect to="/paper" />
  return <Drawing {...props} {...{ drawing, hasRoom }} />
}

function Drawing({
  text,
  madeUp,
  back,
  onNext,
  ...given
}: Props & { drawing: OpenDrawing; hasRoom: boolean }): ReactElement {
  const { ink, other, swap } = given.drawing
  const { crayon } = useTool()
  const isDrawn = ink.length > 0
  // Her own first stroke may take the last of the room.
  const hasRoom = given.hasRoom || isDrawn
  const phrases: Phrase[] = [{ spell: text }, { prompt: hasRoom ? SCREEN_PROMPTS.paperDraw : 'noRoom' }]
  const ask = useEffectEvent(() => void say(...phrases))
  useEffect(() => ask(), [hasRoom])

  function change(next: Ink): void {
    given.drawing.change(next)
    if (!isDrawn) madeUp?.onDrawn()
    else if (next.length === 0) madeUp?.onUndrawn()
  }

  return (
    <Desk
      title={`${text}の えを かく`}
      nudge={isDrawn || !hasRoom ? GO_ON : { say: phrases, at: WRITING_PLACE }}
      easel={
        <>
          <Scene picture="artist-palette" happy={isDrawn} says={phrases[0]} />
          <p className="drawing-word" role="img" aria-label={text}>
            {madeUp ? madeUp.inks.map((letter, at) => <InkView key={at} ink={letter} />) : text}
          </p>
        </>
      }
      tools={
        <>
          <BackButton to={back} />
          <SpeakButton phrases={phrases} />
          <UndoButton
            disabled={!isDrawn && !madeUp}
            onPress={isDrawn || !madeUp ? () => change(ink.slice(0, -1)) : madeUp.onMend}
          />
          {madeUp && <PreviousButton onPress={madeUp.onMend} />}
          {other && (
            <Button
              shape="tile"
              label="もう ひとつの え"
              className="desk-show drawing-other"
              data-testid="other-drawing"
              onPress={() => {
                playEffect('pop')
                swap()
              }}
            >
              <Sticker drawing={other} />
            </Button>
          )}
          <CrayonPicker />
          <NextButton ready={isDrawn || !hasRoom} onPress={() => onNext(isDrawn)} />
        </>
      }
    >
      <div
        ref={WRITING_PLACE.ref}
        className="desk-sheet drawing-sheet"
        data-testid="drawing"
        data-word={text}
        data-full={!hasRoom}
      >
        {hasRoom ? (
          <InkPad
            ink={ink}
            tool={{ crayon, brush: false }}
            weight={DRAWN_WEIGHT}
            onStroke={(stroke) => change(grownBy(ink, stroke))}
          />
        ) : (
          <p>{PROMPTS.noRoom.text}</p>
        )}
      </div>
    </Desk>
  )
}
