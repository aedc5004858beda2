import type { ReactElement } from 'react'
import { MAX_MESSAGE_LETTERS } from '../../cards/card'
import { lastPuzzle, openSheet, settled, textOf, toldOf, writtenOn, type Sheet } from '../../paper/sheet'
import { NextButton } from '../../practice/desk/Tools'
import { PaperDesk } from '../../practice/paper/PaperDesk'
import { Told } from '../../practice/paper/Told'
import { useSheet } from '../../practice/paper/useSheet'
import { say } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/Button'
import { GO_ON } from '../../ui/Nudger'
import { readBack } from './readBack'
import type { StepProps } from './useDraft'
import { usePrompt } from './usePrompt'

/** Her own words, on the magic paper. Whatever she writes goes on the card, letter or not. */
export function OwnMessage({ card, change, onNext }: StepProps): ReactElement {
  const { katakana } = useChild().settings
  const asked = usePrompt('paper')
  function keep(sheet: Sheet): void {
    const written = writtenOn(sheet)
    change({ phraseInk: written.map(({ ink }) => ink), message: textOf(written) })
  }
  const held = useSheet(() => openSheet(MAX_MESSAGE_LETTERS, katakana, card.phraseInk), keep)
  const { sheet } = held
  const ready = writtenOn(sheet).length > 0
  return (
    <PaperDesk
      severalRows
      held={held}
      title="すきな ことばを かく"
      nudge={ready ? GO_ON : { say: asked, at: '[data-testid=square]' }}
      back="/cards"
      onSpeak={() => void say(...(readBack(toldOf(held.change(settled))) ?? asked))}
      easel={<Told told={toldOf(sheet)} isPuzzled={!sheet.writing && lastPuzzle(sheet) !== undefined} />}
      handles={{ 'data-testid': 'card-sheet', 'data-step': 'write' }}
      tools={
        <>
          <Button
            icon="plus"
            label="つぎの もじ"
            className="desk-extra"
            data-testid="card-letter"
            disabled={!sheet.writing}
            onPress={held.answer}
          />
          <NextButton ready={ready} onPress={onNext} />
        </>
      }
    />
  )
}
