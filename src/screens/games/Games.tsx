import { useState, type ComponentType, type ReactElement } from 'react'
import { PLAY_NAMES } from '../../learning/activities/kinds'
import { useRoute } from '../../ui/routing/route'
import type { GameProps } from './GameScreen'
import { Listen } from './Listen'
import { Menu } from './Menu'
import { Rounds } from './Rounds'
import { Shiritori } from './Shiritori'

/** By the part of the path after `/games/`. Any other play is a game by its own name. */
const GAMES = new Map<string, ComponentType<GameProps>>([
  ['shiritori', Shiritori],
  ['listen', Listen],
  ['find', Listen],
])

export function Games(): ReactElement {
  const name = useRoute().path.split('/')[2] ?? ''
  const [played, setPlayed] = useState(0)
  const again = () => setPlayed(played + 1)
  const Game = GAMES.get(name)
  if (Game) return <Game key={played} onAgain={again} />
  const kind = name === 'lines' ? 'line' : PLAY_NAMES.find((each) => each === name)
  return kind ? <Rounds key={`${kind} ${played}`} kind={kind} onAgain={again} /> : <Menu />
}
