import { useState, type ReactElement, type ReactNode } from 'react'
import { Demonstration } from '../../board/guides/Demonstration'
import { Grid } from '../../board/guides/Grid'
import { linesOf } from '../../board/guides/guideLines'
import { Layer } from '../../board/Layer'
import type { BoardState } from '../../board/machine/state'
import { useChangeCount } from '../../board/useChangeCount'
import { cueOf } from '../../kana/cues'
import { romajiOf } from '../../kana/romaji'
import { say, type Phrase } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/Button'
import { Guide } from '../../ui/Snail'
import { Icon } from '../../ui/Icon'
import { InkView } from '../../ui/InkView'
import { ModelView } from '../../ui/ModelView'
import { Picture } from '../../ui/Picture'
import { nameOf } from '../letter/voice'
import './Easel.css'

function Square({ children, testId }: { children: ReactNode; testId?: string }): ReactElement {
  return (
    <div className="stage-square" data-testid={testId}>
      <Layer>
        <rect className="stage-paper" x="1" y="1" width="107" height="107" rx="8" />
        <Grid />
      </Layer>
      {children}
    </div>
  )
}

function Model({ kana, shown }: { kana: string; shown: boolean }): ReactElement {
  return (
    <Square testId="model">
      <ModelView kana={kana} className={shown ? 'layer stage-pale' : 'layer'} />
      {shown && <Demonstration lines={linesOf(kana)} width={5.5} stays />}
    </Square>
  )
}

interface SceneProps {
  picture: string | null
  happy: boolean
  /** What the picture says when she taps it. */
  says?: Phrase
}

/** A picture with the guide character beside it. */
export function Scene({ picture, happy, says }: SceneProps): ReactElement {
  const [taps, setTaps] = useState(0)
  return (
    <div className="stage-row stage-scene">
      <Guide mood={happy ? 'happy' : 'calm'} className="stage-guide" />
      {picture && (
        <Picture
          key={taps}
          name={picture}
          className={taps > 0 ? 'stage-picture stage-tapped' : 'stage-picture'}
        />
      )}
      {says && (
        <Button
          label="えの なまえを きく"
          className="stage-listen"
          data-testid="picture"
          onPress={() => {
            setTaps(taps + 1)
            void say(says)
          }}
        />
      )}
    </div>
  )
}

interface Props {
  state: BoardState
  picture?: string
  pictured?: Phrase
}

/** What she looks at beside the board: the letter's picture, a model to copy, or her letter beside the right one. */
export function Stage({ state, picture, pictured }: Props): ReactElement {
  const { kana, step, reply, done } = state
  const { romaji } = useChild().settings
  const showing = useChangeCount(reply)
  const cue = cueOf(kana)
  const refusal = reply?.kind === 'refused' && reply.ink.length > 0 ? reply : null
  const { mirrored, other } = refusal?.diagnosis ?? {}
  return (
    <>
      {refusal && (mirrored || other) ? (
        <div className="stage-row" data-testid="both-letters">
          <Square>
            {other && !mirrored ? (
              <ModelView kana={other} className="layer stage-other" />
            ) : (
              <InkView ink={refusal.ink} weight={5} className="layer" />
            )}
          </Square>
          <Icon name="next" />
          <Model kana={kana} shown />
        </div>
      ) : step === 4 && !done ? (
        <div className="stage-row">
          <Model
            key={showing}
            kana={kana}
            shown={reply?.kind === 'demonstration' || reply?.kind === 'refused'}
          />
        </div>
      ) : (
        <Scene
          picture={picture ?? cue.picture}
          happy={done}
          says={picture ? (pictured ?? nameOf(state)) : { cue: kana }}
        />
      )}
      <p className="stage-caption">
        {!picture && (step < 5 || done ? cue.text : '？')}
        {romaji && <span lang="en">{romajiOf(kana)}</span>}
      </p>
    </>
  )
}
