import { useEffect, useEffectEvent, useMemo, useState, type ReactElement } from 'react'
import { CLEAR_BUTTON, newTarget, WRITING_PLACE } from '../../board/guides/targets'
import { lettersIn } from '../../kana/chart'
import { finish, type Finished } from '../../paper/finish'
import { guidesFor, ideasFor } from '../../paper/ideas'
import { drawnInMind, wordsOfHerOwn } from '../../paper/record'
import { lexiconWith } from '../../paper/understand'
import { SheetDesk } from '../../practice/sheet/SheetDesk'
import type { HeldSheet } from '../../practice/sheet/useSheet'
import { hasGuideWaiting, withAim } from '../../sheet/guides'
import { isPuzzled, lengthWritten, settled, textOf, toldOf, writtenOn, type Sheet } from '../../sheet/sheet'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { say, type Phrase } from '../../sound/sound'
import type { Figure } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import { useDrawn } from '../../storage/records/drawings'
import { Button } from '../../ui/buttons/Button'
import type { Nudge } from '../../ui/screen/Nudger'
import { useRoute } from '../../ui/routing/route'
import { riddleOf } from '../../words/riddles'
import { spellingOf, type Word } from '../../words/word'
import { wordOf } from '../../words/words'
import { IDEAS, PaperEasel, RIDDLE } from './PaperEasel'

const DONE = newTarget()

interface Props {
  held: HeldSheet
  hasRoom: boolean
  /** What came alive last. */
  last: readonly Figure[]
  onFinish: (finished: Finished) => void
}

const PUZZLED = { prompt: 'paperPuzzled' } as const

/** One that she took on an earlier visit may no longer be among them. */
const withIdea = (ideas: readonly Word[], idea?: Word): readonly Word[] =>
  !idea || ideas.includes(idea) ? ideas : [idea, ...ideas.slice(0, -1)]

export function Writing({ held, hasRoom, last, onFinish }: Props): ReactElement {
  const child = useChild()
  const { id, wish } = child
  const { state: sheet, change } = held
  const drawn = useDrawn(id).value?.map(({ text }) => text) ?? []
  const inMind = drawnInMind(drawn, textOf(writtenOn(sheet))).join(' ')
  const lexicon = useMemo(() => lexiconWith([...wordsOfHerOwn(child), ...inMind.split(' ')]), [child, inMind])
  const riddle = useRoute().query.has('riddle') && !wish?.granted ? riddleOf(wish?.riddle) : undefined
  const ideas = useMemo(
    () => (riddle ? [wordOf(wish?.word ?? '') ?? []].flat() : ideasFor(child)),
    [child, riddle, wish],
  )
  const idea = wordOf(sheet.aim ?? '')
  const [doubted, setDoubted] = useState<Sheet['squares']>()
  const asked: Phrase = riddle ? { word: riddle } : { prompt: hasRoom ? 'paper' : 'noRoom' }
  const blank = lengthWritten(sheet) === 0

  const ask = useEffectEvent(() => void say(asked))
  useEffect(() => ask(), [hasRoom])

  /** At first she is shown only the letters that she does not know by heart. */
  function take(word: Word): void {
    const guides = word === idea ? lettersIn(spellingOf(word.text)) : guidesFor(child, spellingOf(word.text))
    if (blank || word === idea) change((now) => withAim(now, word.text, guides))
    void say({ word })
  }

  function done(): void {
    const now = change(settled)
    const finished = finish(now, lexicon, doubted === now.squares, last)
    if (finished) return onFinish(finished)
    setDoubted(now.squares)
    void say(PUZZLED)
  }

  const told = toldOf(sheet)
  const isGuided = hasGuideWaiting(sheet)
  function nudge(): Nudge {
    if (isPuzzled(sheet)) return { say: [PUZZLED], at: CLEAR_BUTTON }
    if (isGuided || (blank && idea)) return { say: [idea ? { word: idea } : asked], at: WRITING_PLACE }
    if (blank && riddle) return { say: [asked], at: RIDDLE }
    if (blank) return { say: [asked, { prompt: SCREEN_PROMPTS.paperIdea }], at: IDEAS }
    return { say: [{ prompt: SCREEN_PROMPTS.paperDone }], at: DONE }
  }

  return (
    <SheetDesk
      held={held}
      title="まほうの かみ"
      nudge={nudge()}
      back={riddle ? '/garden' : '/'}
      onSpeak={() => void say(lettersIn(told).length > 0 ? { spell: lettersIn(told).join('') } : asked)}
      easel={
        <PaperEasel
          {...{ told, idea }}
          isPuzzled={isPuzzled(sheet)}
          ideas={blank ? (riddle ? ideas : withIdea(ideas, idea)) : idea ? [idea] : []}
          question={riddle && wish ? { riddle, visitor: wish.visitor } : undefined}
          onIdea={take}
        />
      }
      tools={
        <Button
          shape="tile"
          ref={DONE.ref}
          icon="done"
          label="できた"
          tone={blank ? 'paper' : 'leaf'}
          beckons={!blank && !sheet.writing && !isGuided}
          className="paper-done"
          data-testid="done"
          disabled={blank}
          onPress={done}
        />
      }
    />
  )
}
