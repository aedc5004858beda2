import { useState, type ComponentType, type ReactElement } from 'react'
import { useRoute } from '../../ui/route'
import type { GameProps } from './GameScreen'
import { Listen } from './Listen'
import { Menu } from './Menu'
import { Shiritori } from './Shiritori'

/** By the part of the path after `/games/`. Each has a tile in the menu. */
const GAMES = new Map<string, ComponentType<GameProps>>([
  ['shiritori', Shiritori],
  ['listen', Listen],
])

export function Games(): ReactElement {
  const Game = GAMES.get(useRoute().path.split('/')[2] ?? '')
  const [played, setPlayed] = useState(0)
  return Game ? <Game key={played} onAgain={() => setPlayed(played + 1)} /> : <Menu />
}
