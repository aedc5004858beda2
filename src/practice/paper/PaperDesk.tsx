import { useState, useSyncExternalStore, type ReactElement, type ReactNode } from 'react'
import { lastPuzzle, rubbedOut, settled, undone, withGuides, writtenOn } from '../../paper/sheet'
import { windowFor } from '../../paper/window'
import { playEffect, say } from '../../sound/sound'
import { Button } from '../../ui/Button'
import type { Nudge } from '../../ui/Nudger'
import { CrayonPicker } from '../desk/CrayonPicker'
import { Desk } from '../desk/Desk'
import { SpeakButton } from '../desk/SpeakButton'
import { BackButton, UndoButton } from '../desk/Tools'
import { LetterFinder } from './LetterFinder'
import { Rubber } from './Rubber'
import { Squares } from './Squares'
import type { HeldSheet } from './useSheet'
import './PaperDesk.css'

interface Props {
  held: HeldSheet
  title: string
  nudge: Nudge
  /** For a message. A word has one row, unless the tablet is upright. */
  severalRows?: boolean
  back?: string
  easel: ReactNode
  /** The buttons with which she finishes. */
  tools: ReactNode
  /** Test handles for the squares as a whole. */
  handles?: Record<`data-${string}`, string>
  onSpeak: () => void
}

function onResize(changed: () => void): () => void {
  addEventListener('resize', changed)
  return () => removeEventListener('resize', changed)
}

/** The desk with the magic paper on it, a chart in which to find a letter, and a rubber. */
export function PaperDesk({
  held,
  title,
  nudge,
  severalRows,
  back,
  easel,
  tools,
  handles,
  onSpeak,
}: Props): ReactElement {
  const { sheet, change } = held
  const [open, setOpen] = useState<'chart' | 'rubber'>()
  const width = useSyncExternalStore(onResize, () => document.documentElement.clientWidth)
  const height = useSyncExternalStore(onResize, () => document.documentElement.clientHeight)
  const window = windowFor(width, height, severalRows || height > width)
  const written = writtenOn(sheet)

  function guide(kana?: string): void {
    setOpen(undefined)
    if (!kana) return
    change((before) => withGuides(before, [kana]))
    void say({ letter: kana })
  }

  function rub(at?: number): void {
    setOpen(undefined)
    if (at === undefined) return
    change((before) => rubbedOut(before, at))
    playEffect('pop')
  }

  /** She is asked which, unless it is plain. */
  function takeRubber(): void {
    const now = change(settled)
    const only = written.length === 1 ? now.squares.findIndex(({ reading }) => reading) : lastPuzzle(now)
    if (only === undefined) setOpen('rubber')
    else rub(only)
  }

  function openChart(): void {
    change(settled)
    setOpen('chart')
  }

  if (open === 'chart') return <LetterFinder onClose={guide} />
  if (open === 'rubber') return <Rubber sheet={sheet} onClose={rub} />
  const blank = written.length === 0
  return (
    <Desk
      rows={window.rows}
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
          <UndoButton disabled={blank && !sheet.before} onPress={() => change(undone)} />
          <Button
            icon="clear"
            label="けす"
            className="desk-clear"
            data-testid="clear"
            disabled={blank}
            onPress={takeRubber}
          />
          <CrayonPicker />
          {tools}
        </>
      }
    >
      <div {...handles}>
        <Squares held={held} window={window} />
      </div>
    </Desk>
  )
}
