import { useState, type ReactElement, type ReactNode } from 'react'
import { CLEAR_BUTTON, WRITING_PLACE } from '../../board/guides/targets'
import { UNREAD } from '../../judge/read/readSquare'
import { withGuide } from '../../sheet/guides'
import { layoutFor } from '../../sheet/layout'
import { canUndo, rubbedOut, undone } from '../../sheet/mending'
import { lastPuzzle, lengthWritten, settled, squareAt, toldOf, type Sheet } from '../../sheet/sheet'
import { playEffect, say } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import type { Nudge } from '../../ui/screen/Nudger'
import { Snail } from '../../ui/pictures/Snail'
import { CrayonPicker } from '../desk/CrayonPicker'
import { Desk } from '../desk/Desk'
import { SpeakButton } from '../desk/SpeakButton'
import { BackButton, UndoButton } from '../desk/Tools'
import { LetterFinder } from './LetterFinder'
import { Rubber } from './Rubber'
import { SheetView } from './SheetView'
import { useGlass } from './useGlass'
import type { HeldSheet } from './useSheet'
import './SheetDesk.css'

interface Props {
  held: HeldSheet
  title: string
  nudge: Nudge
  back?: string
  easel: ReactNode
  /** The buttons with which she finishes. */
  tools: ReactNode
  /** Test handles for the squares as a whole. */
  handles?: Record<`data-${string}`, string>
  onSpeak: () => void
}

/** The desk with a sheet for whatever she likes, a chart in which to find a letter, and a rubber. */
export function SheetDesk({ held, title, nudge, back, easel, tools, handles, onSpeak }: Props): ReactElement {
  const { state: sheet, change } = held
  const [open, setOpen] = useState<'chart' | 'rubber'>()
  const layout = layoutFor(useGlass(), sheet.flow)

  function guide(kana?: string): void {
    setOpen(undefined)
    if (!kana) return
    change((before) => withGuide(before, kana))
    void say({ letter: kana })
  }

  function mend(how?: (sheet: Sheet) => Sheet): void {
    setOpen(undefined)
    if (!how) return
    change(how)
    playEffect('pop')
  }

  /** She is asked which, unless it is plain. */
  function takeRubber(): void {
    const now = change(settled)
    const only = lengthWritten(now) === 1 ? 0 : lastPuzzle(now)
    if (only === undefined) setOpen('rubber')
    else mend((before) => rubbedOut(before, only))
  }

  function openChart(): void {
    change(settled)
    setOpen('chart')
  }

  if (open === 'chart') return <LetterFinder onClose={guide} />
  if (open === 'rubber') return <Rubber sheet={sheet} onClose={mend} />
  const toldAt = (at: number): string | undefined =>
    sheet.writing && at === sheet.due ? undefined : squareAt(sheet, at).recognised?.text
  return (
    <Desk
      rows={sheet.flow === 'row' ? layout.lines : undefined}
      {...{ title, nudge, easel }}
      tools={
        <>
          <BackButton to={back} />
          <SpeakButton onPress={onSpeak} />
          <Button
            shape="round"
            tone="sky"
            label="あ：もじを さがす"
            className="desk-show paper-find"
            data-testid="show"
            onPress={openChart}
          >
            あ
          </Button>
          <UndoButton disabled={!canUndo(sheet)} onPress={() => change(undone)} />
          <Button
            ref={CLEAR_BUTTON.ref}
            icon="clear"
            label="けす"
            className="desk-clear"
            data-testid="clear"
            disabled={lengthWritten(sheet) === 0}
            onPress={takeRubber}
          />
          <CrayonPicker />
          {tools}
        </>
      }
    >
      <div className={`sheet-in-${sheet.flow}s`} {...handles}>
        <SheetView
          {...{ sheet, layout }}
          label="すきな ことばを かく ところ"
          handles={{ 'data-testid': 'paper', 'data-text': toldOf(sheet) }}
          isDone={(at) => toldAt(at) === squareAt(sheet, at).guide}
          extra={(at) => (
            <>
              {toldAt(at) === UNREAD && <Snail mood="puzzled" />}
              {at === sheet.due && <div ref={WRITING_PLACE.ref} data-testid="square" />}
            </>
          )}
          onTouch={held.wait}
          onStroke={(at, stroke) => held.write(at, stroke)}
        />
      </div>
    </Desk>
  )
}
