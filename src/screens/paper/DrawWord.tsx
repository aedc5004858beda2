import { useEffect, useEffectEvent, useState, type ReactElement } from 'react'
import { WRITING_PLACE } from '../../board/guides/targets'
import { InkPad } from '../../board/ink/InkPad'
import type { Ink } from '../../geometry/ink'
import type { Finished } from '../../paper/finish'
import { MAX_DRAWINGS } from '../../paper/limits'
import { hasRoomFor } from '../../paper/record'
import { naming } from '../../paper/understand'
import { recordWord } from '../../learning/progress'
import { CrayonPicker } from '../../practice/desk/CrayonPicker'
import { Desk } from '../../practice/desk/Desk'
import { Scene } from '../../practice/desk/Easel'
import { grownBy } from '../../practice/desk/grownBy'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { useTool } from '../../practice/desk/tool'
import { BackButton, NextButton, PreviousButton, UndoButton } from '../../practice/desk/Tools'
import { PROMPTS } from '../../sound/prompts'
import { say, type Phrase } from '../../sound/sound'
import { updateChild, useChild } from '../../storage/children/children'
import { DRAWING_SIZE } from '../../storage/limits'
import { saveDrawing, useDrawings } from '../../storage/records/paper'
import { DRAWN_WEIGHT } from '../../ui/pictures/Sticker'
import { InkView } from '../../ui/letters/InkView'
import { GO_ON } from '../../ui/screen/Nudger'
import { today } from '../../ui/useToday'
import { keepThings } from './keepThings'
import { keepWriting } from './keepWriting'
import './DrawWord.css'

interface Props {
  text: string
  /**
   * Given if the app does not know what she has just written. It stays on the paper, for her to mend, until her
   * first stroke takes it into her garden or she goes on.
   */
  madeUp?: { written: Finished; onMend: () => void }
  back?: string
  onNext: (isDrawn: boolean) => void
}

/** She draws the picture of a word that has none. Each stroke is saved. */
export function DrawWord(props: Props): ReactElement | null {
  const { id } = useChild()
  const drawings = useDrawings(id)
  return drawings && <Drawing {...props} drawings={drawings} />
}

function Drawing({
  text,
  madeUp,
  back,
  drawings,
  onNext,
}: Props & { drawings: Readonly<Record<string, Ink>> }): ReactElement {
  const child = useChild()
  const written = madeUp?.written
  const { crayon } = useTool()
  const [ink, setInk] = useState(drawings[text] ?? [])
  const [hasRoom] = useState(
    text in drawings || (Object.keys(drawings).length < MAX_DRAWINGS && hasRoomFor(child, text)),
  )
  const phrases: Phrase[] = [{ spell: text }, { prompt: hasRoom ? 'paperDraw' : 'drawingsFull' }]
  const ask = useEffectEvent(() => void say(...phrases))
  useEffect(() => ask(), [])

  function change(next: Ink): void {
    setInk(next)
    void saveDrawing(child.id, text, next)
    if (text in child.words) return
    if (written) void keepWriting(child.id, written)
    if (written) void keepThings(child.id, written, naming(text))
    else updateChild(child.id, (she) => recordWord(she, text, today()))
  }

  const isDrawn = ink.length > 0
  function goOn(): void {
    if (written) void keepWriting(child.id, written)
    onNext(isDrawn)
  }

  return (
    <Desk
      title={`${text}の えを かく`}
      nudge={isDrawn || !hasRoom ? GO_ON : { say: phrases, at: WRITING_PLACE }}
      easel={
        <>
          <Scene picture="artist-palette" happy={isDrawn} says={phrases[0]} />
          <p className="drawing-word" role="img" aria-label={text}>
            {written ? written.inks.map((letter, at) => <InkView key={at} ink={letter} />) : text}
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
          <CrayonPicker />
          <NextButton ready={isDrawn || !hasRoom} onPress={goOn} />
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
            onStroke={(stroke) => change(grownBy(ink, stroke, DRAWING_SIZE))}
          />
        ) : (
          <p>{PROMPTS.drawingsFull.text}</p>
        )}
      </div>
    </Desk>
  )
}
