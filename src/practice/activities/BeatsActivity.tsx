import { useState, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { beatsOf } from '../../kana/beats'
import { drum, PAUSE_MS, startDrumming } from '../../learning/activities/drumming'
import { playEffect, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import { BeatDots } from '../play/BeatDots'
import { Subject } from '../play/parts'
import { Play } from '../play/Play'
import { useMachine } from '../play/useMachine'
import { alsoLighting, beatLines, useRecital } from '../play/useRecital'
import type { ActivityProps } from './activityProps'
import './BeatsActivity.css'

/** She drums once for each beat of a word. After a miscount she is shown, and the drum then says the beats. */
export function BeatsActivity(props: ActivityProps): ReactElement {
  const { about: text, onAnswer } = props
  const tell = useRecital()
  const [struck, setStruck] = useState(0)
  const word = wordPhrase(text)
  const beats = beatLines(text)
  const question: Phrase[] = [word, { prompt: 'drum' }]
  const showing = [{ prompt: 'drumLikeThis' } as const, ...alsoLighting('drum', beats)]

  const [{ hits, tries, end }, send] = useMachine({
    start: () => startDrumming(beatsOf(text).length),
    step: drum,
    rest: ['paused', PAUSE_MS],
    onChange(state, before) {
      const beat = state.tries > 0 ? beats[state.hits - 1] : undefined
      if (state.end) {
        onAnswer({ task: 0 })
        playEffect(state.end.won ? 'letter' : 'pop')
        void tell(...beats, word, { prompt: 'wellDone' })
      } else if (state.tries > before.tries) void tell(...showing)
      else if (beat?.say) void tell(beat)
    },
  })

  function strike(): void {
    void tell()
    // The drum would hold up the beat that it says.
    if (tries === 0 || end || !beats[hits]?.say) playEffect('drum')
    setStruck(struck + 1)
    send('hit')
  }

  return (
    <Play
      {...props}
      kind="beats"
      ask={(intro) => void tell(...intro, ...(tries > 0 ? [word, ...showing] : question))}
      nudge={{ say: question, at: CHOICES }}
      end={end}
    >
      <div className="play-line">
        <Subject text={text} onPress={() => void tell(word)} />
        <div className="beats-stave">
          <BeatDots text={text} hits={hits} outlined={tries > 0} lettered={end !== null} />
        </div>
      </div>
      <Button
        label="たいこ"
        className="beats-drum"
        ref={CHOICES.ref}
        data-testid="drum"
        data-light="drum"
        data-every-tap
        onPress={strike}
      >
        <Picture key={struck} name="drum" />
      </Button>
    </Play>
  )
}
