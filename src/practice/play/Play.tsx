import { useEffect, useEffectEvent, type ReactElement, type ReactNode } from 'react'
import type { PlayName } from '../../learning/activities/kinds'
import type { Phrase } from '../../sound/sound'
import { Hanamaru } from '../../ui/pictures/Hanamaru'
import { GO_ON, type Nudge } from '../../ui/screen/Nudger'
import type { ActivityProps } from '../activities/activityProps'
import { Petals } from '../desk/Petals'
import { useGoingOn, usePlain } from '../desk/plain'
import { SpeakButton } from '../desk/SpeakButton'
import { NextButton } from '../desk/Tools'
import { Playground } from './Playground'
import { PLAY_TITLES } from './titles'
import './Play.css'

interface Props extends Pick<ActivityProps, 'about' | 'frame' | 'onNext'> {
  kind: PlayName
  /** Puts the question: as it opens, after `intro`, and again at the speak button. */
  ask: (intro: readonly Phrase[]) => void
  nudge: Nudge | null
  /** Only a play that she `won` gets its hanamaru. */
  end: { readonly won: boolean } | null
  /** How long a little one has to watch its end, if that is longer than usual. */
  watchMs?: number
  children: ReactNode
}

/** The frame of a play: the way back, the voice, how far she has come, and in the end the way on. */
export function Play({
  kind,
  about,
  frame,
  ask,
  nudge,
  end,
  watchMs,
  onNext,
  children,
}: Props): ReactElement {
  const open = useEffectEvent(() => ask(frame.intro ?? []))
  useEffect(() => open(), [])
  useGoingOn(usePlain() && end !== null, onNext, watchMs)
  const bar = (
    <>
      <SpeakButton onPress={() => ask([])} />
      <div className="play-header">{frame.header}</div>
      <div className="play-mark">{end?.won && <Hanamaru earned />}</div>
      <div className="play-onward">{end && <NextButton ready onPress={onNext} />}</div>
    </>
  )
  return (
    <Playground title={PLAY_TITLES[kind]} back={frame.back} bar={bar} nudge={end ? GO_ON : nudge}>
      <div
        className={`play play-${kind}`}
        data-testid="play"
        data-kind={kind}
        data-about={about}
        data-state={end ? (end.won ? 'won' : 'shown') : 'playing'}
      >
        {children}
        {end?.won && <Petals />}
      </div>
    </Playground>
  )
}
