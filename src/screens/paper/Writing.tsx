import { useEffect, useEffectEvent, useMemo, useState, type ReactElement } from 'react'
import { lettersIn } from '../../kana/chart'
import { finish, type Finished } from '../../paper/finish'
import { guidesFor, ideasFor } from '../../paper/ideas'
import { MAX_PAPER_LETTERS } from '../../paper/limits'
import { wordsOfHerOwn } from '../../paper/record'
import { lastPuzzle, openSheet, settled, toldOf, withGuides, writtenOn, type Sheet } from '../../paper/sheet'
import { lexiconWith, type Figure } from '../../paper/understand'
import { PaperDesk } from '../../practice/paper/PaperDesk'
import { useSheet } from '../../practice/paper/useSheet'
import { say, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { loadSheet, saveSheet } from '../../storage/records/sheet'
import { Button } from '../../ui/Button'
import type { Nudge } from '../../ui/Nudger'
import { useRoute } from '../../ui/route'
import { riddleOf } from '../../words/riddles'
import type { Word } from '../../words/word'
import { wordOf } from '../../words/words'
import { PaperEasel } from './PaperEasel'

interface Props {
  /** What came alive last. */
  last: readonly Figure[]
  onFinish: (finished: Finished) => void
}

const PUZZLED = { prompt: 'paperPuzzled' } as const

export function Writing({ last, onFinish }: Props): ReactElement {
  const child = useChild()
  const { id, wish, settings } = child
  const held = useSheet(
    () => openSheet(MAX_PAPER_LETTERS, settings.katakana),
    (sheet) => void saveSheet(id, { letters: writtenOn(sheet).map(({ ink }) => ink), helped: sheet.helped }),
  )
  const { sheet, change } = held
  const lexicon = useMemo(() => lexiconWith(wordsOfHerOwn(child)), [child])
  const riddle = useRoute().query.has('riddle') && !wish?.granted ? riddleOf(wish?.riddle) : undefined
  const ideas = useMemo(
    () => (riddle ? [wordOf(wish?.word ?? '') ?? []].flat() : ideasFor(child)),
    [child, riddle, wish],
  )
  const [idea, setIdea] = useState<Word>()
  const [doubted, setDoubted] = useState<Sheet['squares']>()
  const asked: Phrase = riddle ? { word: riddle } : { prompt: 'paper' }
  const blank = writtenOn(sheet).length === 0

  const begin = useEffectEvent(async () => {
    void say(asked)
    const left = await loadSheet(id)
    // She may have begun again before it came.
    if (left)
      change((now) =>
        now.before ? now : openSheet(MAX_PAPER_LETTERS, now.katakana, left.letters, left.helped),
      )
  })
  useEffect(() => void begin(), [])

  /** At first she is shown only the letters that she does not know by heart. */
  function take(word: Word): void {
    if (blank) change((now) => withGuides(now, word === idea ? [...word.text] : guidesFor(child, word.text)))
    setIdea(word)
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
  const isPuzzled = !sheet.writing && lastPuzzle(sheet) !== undefined
  const isGuided = sheet.squares.some(({ guide, reading }) => guide && !reading)
  function nudge(): Nudge {
    if (isPuzzled) return { say: [PUZZLED], at: '[data-testid=clear]' }
    if (isGuided || (blank && idea))
      return { say: [idea ? { word: idea } : asked], at: '[data-testid=square]' }
    if (blank && riddle) return { say: [asked], at: '.paper-riddle' }
    if (blank) return { say: [asked, { prompt: 'paperIdea' }], at: '.paper-idea' }
    return { say: [{ prompt: 'paperDone' }], at: '[data-testid=done]' }
  }

  return (
    <PaperDesk
      held={held}
      title="まほうの かみ"
      nudge={nudge()}
      back={riddle ? '/garden' : '/'}
      onSpeak={() => void say(lettersIn(told).length > 0 ? { spell: lettersIn(told).join('') } : asked)}
      easel={
        <PaperEasel
          {...{ told, isPuzzled, idea }}
          ideas={blank ? ideas : idea?.text.startsWith(told) ? [idea] : []}
          question={riddle && wish ? { riddle, visitor: wish.visitor } : undefined}
          onIdea={take}
        />
      }
      tools={
        <Button
          shape="tile"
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
