import type { CSSProperties, ReactElement, ReactNode } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { canPlay, type GameName } from '../../learning/games/playable'
import { BeatDots } from '../../practice/play/BeatDots'
import { Egg } from '../../practice/play/Egg'
import { PLAY_TITLES } from '../../practice/play/titles'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { useChild } from '../../storage/children/children'
import { Button, type Tone } from '../../ui/buttons/Button'
import { Icon } from '../../ui/buttons/Icon'
import { ModelView } from '../../ui/letters/ModelView'
import { Picture } from '../../ui/pictures/Picture'
import { Snail } from '../../ui/pictures/Snail'
import { navigate } from '../../ui/routing/route'
import { GameScreen } from './GameScreen'
import { Wagon } from './Train'
import './Menu.css'

/** A space is an empty square. */
const squares = (text: string): ReactElement[] =>
  [...text].map((kana, at) => <i key={at}>{kana !== ' ' && <ModelView kana={kana} weight={8} />}</i>)

interface Tile {
  readonly game: GameName
  /** The last part of its route, where that is not its name. */
  readonly path?: string
  readonly tone: Tone
  readonly picture: ReactNode
}

/** From lines and listening to spelling. */
const TILES: readonly Tile[] = [
  {
    game: 'line',
    path: 'lines',
    tone: 'peach',
    picture: (
      <>
        <svg viewBox="0 0 60 60">
          <path d="M5 44c12 8 26-2 26-17 0-15-17-15-17 0 0 14 20 22 41 10" />
        </svg>
        <Picture name="honeybee" />
      </>
    ),
  },
  { game: 'beats', tone: 'rose', picture: <Picture name="drum" /> },
  {
    game: 'first-sound',
    tone: 'sun',
    picture: (
      <>
        {squares('り')}
        <Picture name="red-apple" />
      </>
    ),
  },
  {
    game: 'find',
    path: 'listen',
    tone: 'paper',
    picture: (
      <>
        <Egg kana="さ" place={0} />
        <Picture name="hatching-chick" />
      </>
    ),
  },
  {
    game: 'shiritori',
    tone: 'sky',
    picture: (
      <>
        <Picture name="locomotive" />
        <Wagon picture="chipmunk" text="りす" place={0} />
      </>
    ),
  },
  { game: 'read', tone: 'lilac', picture: <Picture name="open-book" /> },
  { game: 'build', tone: 'peach', picture: squares('ね こ') },
  {
    game: 'spell',
    tone: 'paper',
    picture: (
      <>
        {squares('く ')}
        <Icon name="crayon" />
      </>
    ),
  },
  {
    game: 'teach',
    tone: 'sky',
    picture: (
      <>
        <Snail mood="puzzled" />
        {squares('つ')}
      </>
    ),
  },
  { game: 'pair', tone: 'sun', picture: <BeatDots text="ねっこ" lettered marked="stop" /> },
  { game: 'particle', tone: 'rose', picture: squares('がを') },
  {
    game: 'sentence',
    tone: 'lilac',
    picture: (
      <>
        <Picture name="cat" />
        <Picture name="fish" />
      </>
    ),
  },
]

/** The games that she can play. */
export function Menu(): ReactElement {
  const child = useChild()
  const tiles = TILES.filter(({ game }) => canPlay(child, game))
  return (
    <GameScreen
      title="あそび"
      back="/"
      lines={[{ prompt: SCREEN_PROMPTS.gamesMenu }]}
      reminder={[{ prompt: SCREEN_PROMPTS.gamesMenu }, { prompt: 'tapOne' }]}
    >
      <div className="games-menu" style={gridFor(tiles.length)}>
        {tiles.map(({ game, path = game, tone, picture }) => (
          <Button
            key={game}
            ref={CHOICES.ref}
            shape="tile"
            tone={tone}
            data-testid={`game-${path}`}
            onPress={() => navigate(`/games/${path}`)}
          >
            <span className={`games-menu-picture games-menu-${path}`} aria-hidden="true">
              {picture}
            </span>
            {game === 'shiritori' ? 'しりとり' : PLAY_TITLES[game]}
          </Button>
        ))}
      </div>
    </GameScreen>
  )
}

/** How many tiles stand side by side, and in how many rows, each way up. */
function gridFor(count: number): CSSProperties {
  const wide = count <= 3 ? count : Math.ceil(count / (count > 10 ? 3 : 2))
  const upright = count <= 2 ? 1 : count <= 8 ? 2 : 3
  return {
    '--wide': wide,
    '--wide-rows': Math.ceil(count / wide),
    '--upright': upright,
    '--upright-rows': Math.ceil(count / upright),
  } as CSSProperties
}
