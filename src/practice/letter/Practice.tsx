import type { ReactElement, ReactNode } from 'react'
import { useStore } from 'zustand'
import { Board } from '../../board/Board'
import { praiseOf } from '../../board/machine/praise'
import { isGuided } from '../../board/machine/state'
import { Button } from '../../ui/buttons/Button'
import { Snail } from '../../ui/pictures/Snail'
import { Petals } from '../desk/Petals'
import { Desk } from '../desk/Desk'
import { Endings } from './Endings'
import { SpeakButton } from '../desk/SpeakButton'
import { Easel } from '../desk/Easel'
import { useTool } from '../desk/tool'
import { BackButton, DoneButton, InkTools, NextButton, PreviousButton } from '../desk/Tools'
import { useLetter, type LetterTurn } from './useLetter'
import { askingFor, nudgeFor } from './voice'

interface Props extends LetterTurn {
  /** Where the first button leads, if not home. */
  back?: string
  /** A short strip above the picture that shows how far she has come. */
  header?: ReactNode
  moreTools?: ReactNode
  /** Shown in place of the letter's own picture. */
  picture?: string
  /** She chose to go on, which she can once the letter is finished. */
  onNext: () => void
  /** Given where she is browsing: she can then go either way at any time, and draw freely. */
  onPrevious?: () => void
}

/** One letter on the board, with its tools. Give it a new `key` for each turn. */
export function Practice({
  back,
  header,
  moreTools,
  picture,
  onNext,
  onPrevious,
  ...turn
}: Props): ReactElement {
  const store = useLetter(turn, picture !== undefined)
  const state = useStore(store)
  const { done, free, attempt } = state
  const tool = useTool()

  const tools = (
    <>
      <BackButton to={back} />
      <SpeakButton phrases={askingFor(state, turn.word)} />
      <InkTools onPress={(type) => store.send({ type })} />
      {moreTools}
      {onPrevious && (
        <>
          <PreviousButton onPress={onPrevious} />
          <Button
            icon="scribble"
            label="すきに かく"
            tone={free ? 'lilac' : 'paper'}
            className="desk-extra"
            data-testid="free"
            aria-pressed={free}
            onPress={() => store.send({ type: 'toggleFree' })}
          />
        </>
      )}
      {!isGuided(state) && !done && <DoneButton onPress={() => store.send({ type: 'answer' })} />}
      {(onPrevious || attempt) && <NextButton ready={attempt !== null} onPress={onNext} />}
    </>
  )

  return (
    <Desk
      title={`「${turn.kana}」を かこう`}
      nudge={nudgeFor(state, () => store.send({ type: 'nudge' }), turn.word)}
      tools={tools}
      easel={
        <>
          {header}
          <Easel
            state={state}
            earned={done && praiseOf(state) === 'hanamaru'}
            picture={picture}
            pictured={turn.word?.name}
          />
        </>
      }
    >
      <Board store={store} tool={tool} companion={<Snail />} />
      {state.strictness === 'exact' && <Endings state={state} />}
      {done && <Petals />}
    </Desk>
  )
}
