import { useState, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { Board } from '../../board/Board'
import { createBoardStore } from '../../board/machine/boardStore'
import { CLUES, isSpelling } from '../../board/machine/spelling'
import { openLetter, type BoardState } from '../../board/machine/state'
import { spellKind } from '../../learning/activities/spellKind'
import { strictnessOf } from '../../learning/child'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { useChild } from '../../storage/children/children'
import { saveWordInk } from '../../storage/records/herInk'
import { Hanamaru } from '../../ui/Hanamaru'
import { JustWritten } from '../../ui/HerLetter'
import { GO_ON, type Nudge } from '../../ui/Nudger'
import { Snail } from '../../ui/Snail'
import { wordOf } from '../../words/words'
import { Petals } from '../desk/Petals'
import { Desk } from '../desk/Desk'
import { Scene } from '../desk/Easel'
import { SpeakButton } from '../desk/SpeakButton'
import { useTool } from '../desk/tool'
import { BackButton, DoneButton, InkTools, NextButton } from '../desk/Tools'
import { useTurn } from '../letter/useTurn'
import { beatPhrases, nudgeFor, wordsFor } from '../letter/voice'
import { PLAY_TITLES } from '../play/titles'
import { beatLines, useRecital, type LitLine } from '../play/useRecital'
import { SquareRow } from '../word/SquareRow'
import type { ActivityProps } from './activityProps'

/** She writes a picture's word in a row of squares. No letter is said until she has written it, or needs a clue. */
export function SpellActivity({
  about: text,
  venue,
  dressing,
  begun = [],
  onAnswer,
  onInk,
  onNext,
}: ActivityProps): ReactElement {
  const child = useChild()
  const [stores] = useState(() =>
    spellKind
      .tasks(child, text, venue)
      .map(({ kana, step }) =>
        createBoardStore(openLetter(kana, step, strictnessOf(child.settings), 'spelling')),
      ),
  )
  const [inks, setInks] = useState(begun.slice(0, stores.length - 1))
  const [first] = useState(inks.length)
  // Nothing is known of the help that she had before she left.
  const isAlone = () =>
    first === 0 && stores.every((each) => isSpelling(each.getState()) && each.getState().clues === 0)
  const written = inks.length === stores.length
  const at = Math.min(inks.length, stores.length - 1)
  const store = stores[at] as (typeof stores)[number]
  const state = useStore(store)
  const tool = useTool()
  const tell = useRecital()
  const word = { text, name: wordPhrase(text), at }
  const question: Phrase[] = [word.name, { prompt: at === 0 ? 'spell' : 'spellNext' }]

  /** All that she may be told so far. */
  function clueFor(now: BoardState): (Phrase | LitLine)[] {
    if (!isSpelling(now) || now.clues === CLUES) return beatPhrases(now.kana, word)
    return now.clues === 0 ? question : [word.name, ...beatLines(text)]
  }

  useTurn(store, {
    onOpen(opened) {
      const guided = isSpelling(opened) ? [] : clueFor(opened)
      if (at === first) void tell(...(dressing.intro ?? []), ...question, ...guided)
      else if (guided.length > 0) void tell({ letter: text.charAt(at - 1) }, { leastMs: 500 }, ...guided)
    },
    onReply(now, reply, finished) {
      const isClue = reply?.kind === 'clue' || reply?.kind === 'demonstration'
      const words = isClue ? clueFor(now) : reply ? wordsFor(reply, now, word) : []
      if (!finished) return void (words.length > 0 && tell(...words))
      const ending: Phrase[] = [
        word.name,
        { prompt: 'wellDone' },
        { prompt: isAlone() ? 'speltAlone' : 'tried' },
      ]
      void tell({ letter: now.kana }, ...(at === stores.length - 1 ? ending : []))
    },
    onAttempt: (attempt) => onAnswer({ task: at, attempt, outcome: isAlone() ? 'unaided' : 'helped' }),
    onFinished({ ink }) {
      const all = [...inks, ink]
      setInks(all)
      onInk?.(all)
      if (all.length === stores.length) void saveWordInk(child.id, text, all)
    },
  })

  const nudge: Nudge = isSpelling(state)
    ? { say: [...question, { prompt: 'askForHelp' }], at: '[data-testid=show]' }
    : nudgeFor(state, () => store.send({ type: 'nudge' }), word)
  const squares = stores.map((_, index) => {
    const ink = inks[index]
    if (ink) return <JustWritten key={index} kana={text.charAt(index)} ink={ink} />
    return index === at && <Board key={index} store={store} tool={tool} companion={<Snail />} />
  })
  return (
    <Desk
      rows={1}
      title={PLAY_TITLES.spell}
      nudge={written ? GO_ON : nudge}
      easel={
        <>
          {dressing.header}
          <Scene picture={wordOf(text)?.picture ?? null} happy={written} says={word.name} />
        </>
      }
      tools={
        <>
          <BackButton to={dressing.back} />
          <SpeakButton onPress={() => void tell(...(written ? [word.name] : clueFor(state)))} />
          {!written && <InkTools onPress={(type) => store.send({ type })} />}
          {!written && isSpelling(state) && <DoneButton onPress={() => store.send({ type: 'answer' })} />}
          {written && isAlone() && <Hanamaru className="desk-extra" earned />}
          {written && <NextButton ready onPress={onNext} />}
        </>
      }
    >
      <div data-testid="play" data-kind="spell" data-about={text} data-state={written ? 'won' : 'playing'}>
        <SquareRow squares={squares} due={written ? undefined : at} />
      </div>
      {written && <Petals />}
    </Desk>
  )
}
