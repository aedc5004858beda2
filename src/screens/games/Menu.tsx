import type { ReactElement, ReactNode } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { dueSpecial } from '../../learning/specials'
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

function Tile({
  game,
  name,
  tone,
  children,
}: {
  game: string
  name: string
  tone: Tone
  children: ReactNode
}): ReactElement {
  return (
    <Button
      ref={CHOICES.ref}
      shape="tile"
      tone={tone}
      data-testid={`game-${game}`}
      onPress={() => navigate(`/games/${game}`)}
    >
      <span className={`games-menu-picture games-menu-${game}`} aria-hidden="true">
        {children}
      </span>
      {name}
    </Button>
  )
}

/** A space is an empty square. */
const squares = (text: string): ReactElement[] =>
  [...text].map((kana, at) => <i key={at}>{kana !== ' ' && <ModelView kana={kana} weight={8} />}</i>)

/** From listening to spelling. The special beats come last, and their tile appears when they do. */
export function Menu(): ReactElement {
  const child = useChild()
  const hasPairs = child.specials > 0 || dueSpecial(child)
  return (
    <GameScreen
      title="あそび"
      back="/"
      lines={[{ prompt: SCREEN_PROMPTS.gamesMenu }]}
      reminder={[{ prompt: SCREEN_PROMPTS.gamesMenu }, { prompt: 'tapOne' }]}
    >
      <div className={hasPairs ? 'games-menu games-menu-nine' : 'games-menu'}>
        <Tile game="beats" name={PLAY_TITLES.beats} tone="rose">
          <Picture name="drum" />
        </Tile>
        <Tile game="first-sound" name={PLAY_TITLES['first-sound']} tone="sun">
          {squares('り')}
          <Picture name="red-apple" />
        </Tile>
        <Tile game="listen" name={PLAY_TITLES.find} tone="paper">
          <Egg kana="さ" place={0} />
          <Picture name="hatching-chick" />
        </Tile>
        <Tile game="shiritori" name="しりとり" tone="sky">
          <Picture name="locomotive" />
          <Wagon picture="chipmunk" text="りす" place={0} />
        </Tile>
        <Tile game="read" name={PLAY_TITLES.read} tone="lilac">
          <Picture name="open-book" />
        </Tile>
        <Tile game="build" name={PLAY_TITLES.build} tone="peach">
          {squares('ね こ')}
        </Tile>
        <Tile game="spell" name={PLAY_TITLES.spell} tone="paper">
          {squares('く ')}
          <Icon name="crayon" />
        </Tile>
        <Tile game="teach" name={PLAY_TITLES.teach} tone="sky">
          <Snail mood="puzzled" />
          {squares('つ')}
        </Tile>
        {hasPairs && (
          <Tile game="pair" name={PLAY_TITLES.pair} tone="sun">
            <BeatDots text="ねっこ" lettered marked="stop" />
          </Tile>
        )}
      </div>
    </GameScreen>
  )
}
