import { useState, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { partsFor, secondOf } from '../../learning/activities/sentenceKind'
import type { Message } from '../../paper/message'
import { sentenceOf } from '../../paper/sentenceOf'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { playEffect, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import type { VerbId } from '../../words/grammar/verbs'
import { wordOf } from '../../words/words'
import { Play } from '../play/Play'
import { Skit } from '../play/Skit'
import { useRecital, type LitLine } from '../play/useRecital'
import { messagePhrases } from '../sheet/messagePhrases'
import type { ActivityProps } from './activityProps'
import { SentenceTiles } from './SentenceTiles'
import './SentenceActivity.css'

const QUESTIONS = [SCREEN_PROMPTS.sentenceWho, SCREEN_PROMPTS.sentenceThing, SCREEN_PROMPTS.sentenceDoes]
const NAME_MS = 900

const tellingOf = (who: string, thing: string, does: VerbId): Message =>
  sentenceOf({ who, does, [secondOf(does).role]: thing })

/** She picks who, what and the deed from pictures. Any is right, and a part that she has taken can be put back. */
export function SentenceActivity(props: ActivityProps): ReactElement {
  const child = useChild()
  const tell = useRecital()
  const [parts] = useState(() => partsFor(child, props.about))
  const [picked, setPicked] = useState<readonly string[]>([])
  const [who, thing, verb] = picked
  const does = parts.does.find((each) => each === verb)

  function optionsAfter([who, thing]: readonly string[]): {
    text: string
    says: Phrase[]
    message?: Message
  }[] {
    if (!who || !thing)
      return (who ? parts.thing : parts.who).map((text) => ({ text, says: [wordPhrase(text)] }))
    return parts.does.map((text) => ({
      text,
      says: messagePhrases(sentenceOf({ does: text })),
      message: tellingOf(who, thing, text),
    }))
  }
  const questionAfter = (taken: readonly string[]): Phrase[] =>
    QUESTIONS.slice(taken.length, taken.length + 1).map((prompt) => ({ prompt }))
  const askingAfter = (taken: readonly string[]): (Phrase | LitLine)[] => [
    ...questionAfter(taken),
    ...optionsAfter(taken).flatMap(({ text, says }) =>
      says.map((say) => ({ say, lights: [text], leastMs: NAME_MS })),
    ),
  ]
  function take(taken: readonly string[]): void {
    setPicked(taken)
    void tell()
    playEffect('pop')
    if (taken.length < QUESTIONS.length) void tell(...taken.slice(-1).map(wordPhrase), ...askingAfter(taken))
  }

  if (who && thing && does)
    return <SentenceTiles {...props} {...{ who, thing, does }} message={tellingOf(who, thing, does)} />
  return (
    <Play
      {...props}
      kind="sentence"
      ask={(intro) =>
        void tell(
          ...intro,
          ...(who ? [] : [{ prompt: SCREEN_PROMPTS.sentenceBegins }]),
          ...askingAfter(picked),
        )
      }
      nudge={{ say: [...questionAfter(picked), { prompt: 'tapOne' }], at: CHOICES }}
      end={null}
    >
      <div className="sentence-picked">
        {QUESTIONS.map((_, at) => {
          const text = picked[at]
          return text ? (
            <Button
              key={at}
              shape="tile"
              label={`${text}を もどす`}
              onPress={() => take(picked.slice(0, at))}
            >
              <Picture name={wordOf(text)?.picture ?? ''} />
            </Button>
          ) : (
            <i key={at} className={at === picked.length ? 'sentence-due' : undefined} />
          )
        })}
      </div>
      <div key={picked.length} className="play-choices sentence-options">
        {optionsAfter(picked).map(({ text, message }) => (
          <Button
            key={text}
            ref={CHOICES.ref}
            shape="tile"
            className="play-card"
            label={text}
            data-testid="sentence-part"
            data-light={text}
            onPress={() => take([...picked, text])}
          >
            {message ? <Skit message={message} /> : <Picture name={wordOf(text)?.picture ?? ''} />}
          </Button>
        ))}
      </div>
    </Play>
  )
}
