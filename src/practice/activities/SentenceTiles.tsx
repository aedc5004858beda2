import { useState, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { tilesFor } from '../../learning/activities/sentenceKind'
import type { Message } from '../../paper/message'
import { sentenceOf } from '../../paper/sentenceOf'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { Button } from '../../ui/buttons/Button'
import { navigate } from '../../ui/routing/route'
import type { VerbId } from '../../words/grammar/verbs'
import { Play } from '../play/Play'
import { Skit, SKIT_MS } from '../play/Skit'
import { useChoosing } from '../play/useChoosing'
import { useRecital } from '../play/useRecital'
import { messagePhrases } from '../sheet/messagePhrases'
import type { ActivityProps } from './activityProps'

interface Props extends ActivityProps {
  who: string
  thing: string
  does: VerbId
  message: Message
}

/** She builds her sentence from talking tiles and watches it, or takes it to the magic paper to write. */
export function SentenceTiles({ who, thing, does, message: given, ...props }: Props): ReactElement {
  const tell = useRecital()
  const [message] = useState(given)
  const [take, setTake] = useState<number>()
  const sentence = messagePhrases(message)
  const question: Phrase[] = [...sentence, { prompt: SCREEN_PROMPTS.sentenceBuild }]
  const nameOf = (text: string): Phrase[] =>
    text === does
      ? messagePhrases(sentenceOf({ does }))
      : [text.length > 1 ? wordPhrase(text) : { letter: text }]
  const { state, choices } = useChoosing({
    task: tilesFor(who, thing, does),
    tell,
    question,
    nameOf,
    answer: sentence,
    lastRound: 0,
    onEnd(outcome) {
      props.onAnswer({ task: 0, outcome })
      setTake(1)
    },
  })

  function write(): void {
    if (!state.end) props.onAnswer({ task: 0 })
    navigate(`/paper?idea=${message.usual}`)
  }
  function watch(): void {
    if (take) setTake(take + 1)
    void tell(...sentence)
  }

  const due = state.filled.indexOf(null)
  return (
    <Play
      {...props}
      kind="sentence"
      ask={() =>
        void tell(...(state.end ? sentence : [...question, { prompt: SCREEN_PROMPTS.sentenceWrite }]))
      }
      nudge={{ say: [...question, { prompt: 'tapOne' }], at: CHOICES }}
      end={state.end}
      watchMs={SKIT_MS}
    >
      <div className="sentence-show">
        <Button
          shape="tile"
          className="sentence-stage"
          label="おはなしを きく"
          data-testid="picture"
          onPress={watch}
        >
          <Skit {...{ message, take }} />
        </Button>
        <Button
          icon="crayon"
          tone="lilac"
          label="まほうの かみに かく"
          data-testid="to-paper"
          onPress={write}
        />
      </div>
      <p className="sentence-line" data-testid="sentence" data-text={message.usual}>
        {state.task.answers.map((text, at) => (
          <span
            key={at}
            className={at === due ? 'sentence-due' : undefined}
            data-filled={state.filled[at] !== null}
          >
            <span>{text}</span>
          </span>
        ))}
      </p>
      {!state.end && (
        <div className="sentence-tiles">
          {choices.map(({ text, index, taken, button }) => (
            <Button
              key={index}
              shape="tile"
              tone={text.length > 1 ? 'peach' : 'sun'}
              disabled={taken}
              {...button}
            >
              {text}
            </Button>
          ))}
        </div>
      )}
    </Play>
  )
}
