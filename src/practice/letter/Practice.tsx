import type { ReactElement, ReactNode } from 'react'
import { Board } from '../../board/Board'
import { COPYING } from '../../learning/child'
import { isLittle } from '../../learning/steadiness'
import { useChild } from '../../storage/children/children'
import { isGuided } from '../../board/machine/state'
import { Button } from '../../ui/buttons/Button'
import { Snail } from '../../ui/pictures/Snail'
import { Petals } from '../desk/Petals'
import { Desk } from '../desk/Desk'
import { Endings } from './Endings'
import { useGoingOn, usePlain } from '../desk/plain'
import { SpeakButton } from '../desk/SpeakButton'
import { Easel } from '../desk/Easel'
import { useTool } from '../desk/tool'
import { BackButton, DoneButton, InkTools, NextButton, PreviousButton } from '../desk/Tools'
import { useLetter, type LetterTurn } from './useLetter'
import { askingFor, nudgeFor } from './voice'

export interface PracticeProps extends LetterTurn {
  /** Where the first button leads, if not home. */
  back?: string
  /** A short strip above the picture that shows how far she has come. */
  header?: ReactNode
  moreTools?: ReactNode
  /** Shown in place of the letter's own picture. */
  picture?: string
  /** She chose to go on, which she can once the letter is finished. */
  onNext: () => void
  /** Given where she is browsing: she can then go either way at any time, and draw freely over a guide. */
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
}: PracticeProps): ReactElement {
  const { store, state, earned } = useLetter(turn, picture !== undefined)
  const child = useChild()
  const coached = turn.coach?.view(state, earned, () => store.send({ type: 'clear' })) ?? {}
  const { done, free, attempt } = state
  const tool = useTool()
  const isPlain = usePlain() && state.began < COPYING
  const goesOnByItself = isPlain && !onPrevious
  useGoingOn(goesOnByItself && attempt !== null, onNext)

  const tools = (
    <>
      <BackButton to={back} />
      <SpeakButton phrases={coached.says ?? askingFor(state, turn.word)} />
      <InkTools isPlain={isPlain} onPress={(type) => store.send({ type })} />
      {moreTools}
      {coached.tool}
      {onPrevious && !isPlain && <PreviousButton onPress={onPrevious} />}
      {onPrevious && !isPlain && state.began < COPYING && (
        <Button
          icon="scribble"
          label="すきに かく"
          tone={free ? 'lilac' : 'paper'}
          className="desk-extra"
          data-testid="free"
          aria-pressed={free}
          onPress={() => store.send({ type: 'toggleFree' })}
        />
      )}
      {!isGuided(state) && !done && <DoneButton onPress={() => store.send({ type: 'answer' })} />}
      {(onPrevious || attempt) && !goesOnByItself && <NextButton ready={attempt !== null} onPress={onNext} />}
    </>
  )

  return (
    <Desk
      title={`「${turn.kana}」を かこう`}
      nudge={coached.nudge ?? nudgeFor(state, () => store.send({ type: 'nudge' }), turn.word)}
      {...{ tools, isPlain }}
      easel={
        <>
          {header}
          {coached.easel ?? <Easel {...{ state, earned, picture }} pictured={turn.word?.name} />}
        </>
      }
    >
      <Board store={store} tool={tool} companion={<Snail />} startsAgain={coached.invitesRetry} />
      {coached.overBoard ?? (!isLittle(child) && <Endings state={state} />)}
      {done && <Petals />}
    </Desk>
  )
}
