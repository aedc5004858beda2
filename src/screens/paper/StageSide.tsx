import type { ReactElement } from 'react'
import { hearsFacts, hasPlainScreens } from '../../learning/steadiness'
import { Petals } from '../../practice/desk/Petals'
import type { HerFigures } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import type { useSize } from '../../ui/useSize'
import { romajiOf } from '../../kana/romaji'
import { Players } from './Players'
import { Choices } from './Choices'
import { factOf } from './showPhrases'
import { Sounding } from './Sounding'
import { FreshButton, ThingButtons } from './StageButtons'
import type { HeldStage } from './useHerStage'
import type { Showing } from './useShow'
import './StageSide.css'

/** In CSS px: a stage on which a fact fits between the buttons. */
const WIDE = 760

interface Props {
  stage: HeldStage
  showing: Showing
  hers: HerFigures
  visitor: string | undefined
  glass: ReturnType<typeof useSize>
  /** The way back and the sound button. */
  corner: ReactElement
  onAgain: () => void
  /** With no thing, she means none of the slips that she is offered. */
  onDraw: (thing?: string) => void
  onGarden: () => void
}

/** The stage, with all that lies over it. */
export function StageSide({
  glass: { ref, size },
  corner,
  onAgain,
  onDraw,
  onGarden,
  ...props
}: Props): ReactElement {
  const child = useChild()
  const { stage, showing, hers } = props
  const { show } = showing
  const picked = show?.phase === 'alive' ? show.picked : undefined
  const fact = picked && hearsFacts(child) && !props.visitor ? factOf(picked) : undefined
  const romaji = picked && child.settings.romaji ? romajiOf(picked.usual) : undefined
  const isWaiting = show !== undefined && !picked
  return (
    <div ref={ref} className="theatre-stage">
      {size && <Players {...props} size={size} />}
      {picked && <Petals />}
      {show?.phase === 'sounding' && <Sounding finished={show.finished} onOver={showing.sounded} />}
      {show?.phase === 'asking' && (
        <Choices messages={show.finished.slips} hers={hers} onPick={showing.pick} onDraw={() => onDraw()} />
      )}
      {show?.phase === 'alive' && !picked && (
        <Choices messages={show.finished.messages} hers={hers} onPick={showing.pick} />
      )}
      <div className="theatre-top">
        <div className="theatre-corner">{corner}</div>
        {(fact ?? romaji) && (
          <p className={size && size.width < WIDE ? 'theatre-fact theatre-fact-below' : 'theatre-fact'}>
            {fact} {romaji && <span lang="en">{romaji}</span>}
          </p>
        )}
        <div className="theatre-buttons" hidden={isWaiting}>
          {picked && <ThingButtons {...{ stage, showing, hers, onDraw, onGarden }} />}
          {stage.state.line && (
            <Button icon="play" label="もういちど みる" data-testid="again" onPress={onAgain} />
          )}
          {!hasPlainScreens(child) && <FreshButton {...{ stage, showing }} />}
        </div>
      </div>
    </div>
  )
}
