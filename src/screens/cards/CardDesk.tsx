import type { ReactElement, ReactNode } from 'react'
import { CHOICES, WRITING_PLACE } from '../../board/guides/targets'
import { CARD_PROMPTS } from '../../sound/cardPrompts'
import type { Prompt } from '../../sound/prompts'
import { GO_ON } from '../../ui/screen/Nudger'
import { Desk } from '../../practice/desk/Desk'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { BackButton, NextButton, PreviousButton, UndoButton } from '../../practice/desk/Tools'
import type { StepProps } from './useDraft'
import { usePrompt } from './usePrompt'
import './CardDesk.css'

interface Props extends Pick<StepProps, 'onNext' | 'onPrevious'> {
  prompt: Prompt
  easel: ReactNode
  tools: ReactNode
  /** Whether she has done anything at this step, which lights up the way on. */
  ready: boolean
  onUndo: () => void
  children: ReactNode
}

/** The usual desk with a card's tools. It has no button that clears: one stray tap would cost her a picture. */
export function CardDesk({
  prompt,
  easel,
  tools,
  ready,
  onUndo,
  onNext,
  onPrevious,
  children,
}: Props): ReactElement {
  const phrases = usePrompt(prompt)
  return (
    <Desk
      title={prompt.text}
      nudge={ready ? GO_ON : { say: phrases, at: prompt === CARD_PROMPTS.things ? CHOICES : WRITING_PLACE }}
      easel={easel}
      tools={
        <>
          <BackButton />
          <SpeakButton phrases={phrases} />
          <UndoButton disabled={!ready} onPress={onUndo} />
          {tools}
          {onPrevious && <PreviousButton onPress={onPrevious} />}
          <NextButton ready={ready} onPress={onNext} />
        </>
      }
    >
      {children}
    </Desk>
  )
}
