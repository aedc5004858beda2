import type { ReactElement } from 'react'
import { Button } from '../../ui/Button'
import { Picture } from '../../ui/Picture'
import { navigate } from '../../ui/route'
import { Egg } from './Egg'
import { GameScreen } from './GameScreen'
import { Wagon } from './Train'
import './Menu.css'

export function Menu(): ReactElement {
  return (
    <GameScreen
      title="あそび"
      back="/"
      lines={[{ prompt: 'gamesMenu' }]}
      reminder={[{ prompt: 'gamesMenu' }, { prompt: 'tapOne' }]}
    >
      <div className="games-menu">
        <Button shape="tile" data-testid="game-shiritori" onPress={() => navigate('/games/shiritori')}>
          <span className="games-menu-train" aria-hidden="true">
            <Picture name="locomotive" />
            <Wagon picture="chipmunk" text="りす" place={0} />
            <Wagon picture="watermelon" text="すいか" place={1} />
          </span>
          しりとり
        </Button>
        <Button shape="tile" data-testid="game-listen" onPress={() => navigate('/games/listen')}>
          <span className="games-menu-eggs" aria-hidden="true">
            <Egg kana="さ" place={0} />
            <Picture name="hatching-chick" />
            <Egg kana="ち" place={1} />
          </span>
          もじの たまご
        </Button>
      </div>
    </GameScreen>
  )
}
