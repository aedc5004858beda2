import { useState } from 'react'
import { newTarget, NEXT_BUTTON } from '../../board/guides/targets'
import { inkOfLetter, isBeingShown, isGuided, type BoardState } from '../../board/machine/state'
import { WRITING } from '../../board/machine/writing'
import {
  atLevel,
  coachInk,
  meritOf,
  nextTry,
  recordShape,
  recordTold,
  type Tipping,
  type Try,
} from '../../learning/tips'
import { COACH_LINES, mendedLine, tipLines } from '../../sound/coachLines'
import { say, type Phrase } from '../../sound/sound'
import { currentChild, updateChild } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { GO_ON } from '../../ui/screen/Nudger'
import type { Coach, CoachView } from '../letter/coach'
import { MendedCaption, SideBySide, TipCaption, TipScene } from './CoachEasel'
import { TipOnBoard } from './TipOnBoard'
import './coach.css'

const AGAIN = newTarget()

const wordsOf = (kana: string, { mended, isCloser, finding }: Try): Phrase[] =>
  [
    ...(mended ? [mendedLine(mended)] : isCloser ? [COACH_LINES.closer] : []),
    ...(finding ? tipLines(kana, finding) : []),
  ].map((prompt) => ({ prompt }))

/** The coach for one turn at a letter. */
export function useCoach(kana: string, tipping: Tipping): Coach {
  const [tries, setTries] = useState<readonly Try[]>([])
  const [replays, setReplays] = useState(0)

  function review(state: BoardState): ReturnType<Coach['review']> {
    if (isGuided(state)) return undefined
    const ink = inkOfLetter(state)
    const coaching = coachInk(kana, ink)
    const child = currentChild()
    const now = nextTry(atLevel(child, state.strictness), kana, tipping, tries, { ink, coaching })
    const isTold = now.finding && tipping === 'rationed'
    updateChild(child.id, (latest) =>
      recordShape(isTold ? recordTold(latest) : latest, kana, coaching, state.strictness),
    )
    setTries([...tries, now])
    return {
      score: meritOf(coaching),
      words: wordsOf(kana, now),
      hasTip: !!now.finding,
      isAnswer: !!now.answers,
    }
  }

  function view(state: BoardState, earned: boolean, clear: () => void): CoachView {
    // Undo can bring back an earlier try.
    const lastStroke = inkOfLetter(state).pop()
    const shown = state.done
      ? tries.find(({ ink }) => ink[ink.length - 1] === lastStroke)
      : tries[tries.length - 1]
    const finding = shown?.finding
    if (!shown || isGuided(state) || isBeingShown(state)) return {}
    const both = state.done && shown.answers && (
      <SideBySide before={shown.answers} after={shown} earned={earned} />
    )
    if (!finding)
      return both
        ? {
            easel: (
              <>
                {both}
                <MendedCaption after={shown} />
              </>
            ),
          }
        : {}

    const says = tipLines(kana, finding).map((prompt) => ({ prompt }))
    function replay(): void {
      setReplays(replays + 1)
      void say(...says)
    }
    function again(): void {
      clear()
      void say({ prompt: 'onceMore' }, ...says)
    }
    return {
      says,
      overBoard: (
        <TipOnBoard key={`${tries.indexOf(shown)} ${replays}`} {...{ shown, finding }} bends={state.done} />
      ),
      easel: (
        <>
          {both || <TipScene {...{ shown, finding }} onPress={replay} />}
          <TipCaption {...{ kana, finding }} isNew={state.done} />
        </>
      ),
      ...(state.done && {
        invitesRetry: true,
        nudge: { say: [{ prompt: COACH_LINES.tryAgain }, ...GO_ON.say], at: [AGAIN, NEXT_BUTTON] },
        tool: (
          <Button
            ref={AGAIN.ref}
            icon="again"
            label="もういちど かく"
            tone="peach"
            className="desk-extra"
            data-testid="again"
            onPress={again}
          />
        ),
      }),
    }
  }

  return { writing: WRITING, review, view }
}
