import { useState, type ReactElement } from 'react'
import type { PlayName } from '../../learning/activities/kinds'
import { turnsOfGame } from '../../learning/games/rounds'
import { ActivityTurn } from '../../practice/activities/ActivityTurn'
import { Trail } from '../../practice/desk/Trail'
import { leadIn } from '../../practice/line/leadIn'
import { PLAY_TITLES } from '../../practice/play/titles'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { currentChild } from '../../storage/children/children'
import { Snail } from '../../ui/pictures/Snail'
import { GameScreen, GoOn, type GameProps } from './GameScreen'

/** A few turns of one of the lesson's plays. */
export function Rounds({ kind, onAgain }: GameProps & { kind: PlayName }): ReactElement {
  const [rounds] = useState(() => turnsOfGame(kind, currentChild(), Math.random))
  const [at, setAt] = useState(0)
  const round = rounds[at]
  if (round)
    return (
      <ActivityTurn
        key={at}
        {...round}
        venue="game"
        frame={{
          back: '/games',
          header: <Trail at={at} of={rounds.length} />,
          intro: leadIn(rounds[at - 1], round),
        }}
        onNext={() => setAt(at + 1)}
      />
    )
  return (
    <GameScreen
      title={PLAY_TITLES[kind]}
      lines={[{ prompt: SCREEN_PROMPTS.gameOver }]}
      reminder={[{ prompt: 'tapHere' }]}
    >
      <div className="game-over">
        <Snail mood="happy" />
        <GoOn icon="again" onPress={onAgain} />
      </div>
    </GameScreen>
  )
}
