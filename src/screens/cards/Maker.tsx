import { useMemo, useState, type ReactElement } from 'react'
import { CARD_PHRASES } from '../../words/phrases'
import { MAX_CARDS, type Card } from '../../cards/card'
import { asWritten } from '../../judge/letter/legible'
import { playEffect } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Redirect } from '../../ui/routing/Redirect'
import { LetterByLetter } from '../../practice/word/LetterByLetter'
import { useFigures } from '../../practice/stage/useFigures'
import { latestFigures } from '../../stage/latestFigures'
import { Arranging } from './Arranging'
import { PaperChoice, PhraseChoice } from './Choices'
import { Drawing, FreeSignature } from './Drawing'
import { FinishedCard } from './FinishedCard'
import { OwnMessage } from './OwnMessage'
import { isBlank, isSigned, stepOf, type CardStep } from '../../cards/cardSteps'
import { useDraft } from './useDraft'

/** Leads her through a card. She has one unfinished card at a time, and this takes it up again. */
export function Maker({ cards }: { cards: readonly Card[] }): ReactElement {
  const child = useChild()
  const [begun] = useState(() => cards.find((each) => !each.finished))
  const [noRoom] = useState(!begun && cards.length >= MAX_CARDS)
  const { card, change, refused } = useDraft(child.id, begun)
  const { kanaName, animal } = child.settings
  const [step, setStep] = useState(() => stepOf(card, kanaName))
  const figures = useFigures()
  const things = useMemo(() => latestFigures(child.words, figures), [child.words, figures])
  const phrase = CARD_PHRASES.find(({ text }) => text === card.phrase)
  const goTo = (next: CardStep) => () => setStep(next)
  const toMessage = phrase ? undefined : goTo('write')
  const draft = { card, change }

  function finish(): void {
    if (!isBlank(card)) playEffect('magic')
    change({ finished: true })
    setStep('done')
  }

  function reopen(): void {
    change({ finished: false })
    setStep('draw')
  }

  if (noRoom) return <Redirect to="/cards" />
  if (step === 'paper') return <PaperChoice {...draft} onNext={goTo('phrase')} />
  if (step === 'phrase') return <PhraseChoice {...draft} onNext={goTo('write')} />
  if (step === 'write' && !phrase) {
    return <OwnMessage {...draft} onNext={goTo('things')} />
  }
  if (step === 'write' && phrase) {
    return (
      <LetterByLetter
        key={step}
        text={phrase.text}
        picture={phrase.picture}
        name={{ word: phrase }}
        back="/cards"
        begun={card.phraseInk}
        onLetter={(inks) => change({ phraseInk: asWritten(phrase.text, inks) })}
        onNext={goTo('things')}
      />
    )
  }
  if (step === 'things' && things.length > 0) {
    return <Arranging {...draft} things={things} onPrevious={toMessage} onNext={goTo('draw')} />
  }
  if (step === 'things' || step === 'draw') {
    return (
      <Drawing
        {...draft}
        onPrevious={things.length > 0 ? goTo('things') : toMessage}
        onNext={isSigned(card, kanaName) ? finish : goTo('sign')}
      />
    )
  }
  if (step === 'sign' && !kanaName) {
    return <FreeSignature {...draft} onPrevious={goTo('draw')} onNext={finish} />
  }
  if (step === 'sign') {
    return (
      <LetterByLetter
        key={step}
        text={kanaName}
        picture={animal}
        name={{ spell: kanaName }}
        intro={[{ prompt: 'cardSign' }]}
        back="/cards"
        begun={card.signature}
        onLetter={(inks) => change({ signature: asWritten(kanaName, inks) })}
        onNext={finish}
      />
    )
  }
  return isBlank(card) ? (
    <Redirect to="/cards" />
  ) : (
    <FinishedCard card={card} onReopen={reopen} unsaved={refused} />
  )
}
