import { useState, type CSSProperties, type ReactElement } from 'react'
import { shuffled } from '../../geometry/chance'
import type { Ink } from '../../geometry/ink'
import { cueOf } from '../../kana/cues'
import { planListening, type ListeningRound } from '../../learning/games/listening'
import { playEffect, say, type Phrase } from '../../sound/sound'
import { currentChild } from '../../storage/children/children'
import { Button } from '../../ui/Button'
import { Snail } from '../../ui/Snail'
import { Picture } from '../../ui/Picture'
import { Egg, Hatchling } from './Egg'
import { GameScreen, GoOn, type GameProps } from './GameScreen'
import { GameWriting } from './GameWriting'
import './Listen.css'

/** Each of them does come from an egg. */
const BABIES = [
  'front-facing-baby-chick',
  'penguin',
  'turtle',
  'sauropod',
  't-rex',
  'owl',
  'duck',
  'parrot',
  'swan',
  'flamingo',
]

const newGame = () => {
  const babies = shuffled(BABIES, Math.random)
  return planListening(currentChild(), Math.random).map((round, at) => ({ ...round, baby: babies[at] ?? '' }))
}

/** She finds the egg with the letter that she hears, and hatches it by writing that letter. */
export function Listen({ onAgain }: GameProps): ReactElement {
  const [rounds] = useState(newGame)
  const [inks, setInks] = useState<readonly Ink[]>([])
  const [current, setCurrent] = useState(0)
  const [writing, setWriting] = useState(false)
  const round = rounds[current]
  const hatched = inks.length > current

  function hatch(ink: Ink): void {
    playEffect('magic')
    setInks([...inks, ink])
    setWriting(false)
  }

  if (round && writing)
    return <GameWriting kana={round.kana} picture="egg" intro={[{ prompt: 'listenFound' }]} onDone={hatch} />

  const babies = rounds.map(({ baby }, at) => {
    const ink = inks[at]
    return ink && <Hatchling picture={baby} ink={ink} place={at} hatching={at === current} />
  })
  const score = round && (
    <div className="listen-score" role="img" aria-label={`うまれた かず ${current}`}>
      {babies.map((baby, at) => (
        <span key={at}>{at < current ? baby : <Egg place={at} />}</span>
      ))}
    </div>
  )
  let lines: Phrase[] = [{ prompt: 'listenEnd' }]
  if (round)
    lines = hatched ? [{ prompt: 'listenHatched' }] : [{ cue: round.kana }, { prompt: 'listenWhich' }]

  return (
    <GameScreen
      title="もじの たまご"
      lines={lines}
      score={score}
      reminder={[
        ...(round && !hatched ? lines : []),
        { prompt: !round ? 'tapHere' : hatched ? 'goOn' : 'tapOne' },
      ]}
    >
      <div className="listen">
        {round && !hatched && <Question key={current} round={round} onFound={() => setWriting(true)} />}
        {round && hatched && (
          <div className="listen-birth">
            {babies[current]}
            <GoOn icon="next" onPress={() => setCurrent(current + 1)} />
          </div>
        )}
        {!round && (
          <>
            <div className="listen-ask">
              <Snail mood="happy" />
              <GoOn icon="again" onPress={onAgain} />
            </div>
            <div className="listen-eggs listen-family">
              {rounds.map(({ kana }, at) => (
                <Button
                  key={kana}
                  label={kana}
                  style={{ '--place': at } as CSSProperties}
                  onPress={() => void say({ cue: kana })}
                >
                  {babies[at]}
                </Button>
              ))}
            </div>
          </>
        )}
      </div>
    </GameScreen>
  )
}

/** Another egg only says its own letter, and then the right one wobbles. */
function Question({ round, onFound }: { round: ListeningRound; onFound: () => void }): ReactElement {
  const [tries, setTries] = useState(0)
  const { picture } = cueOf(round.kana)

  function tap(kana: string): void {
    playEffect(kana === round.kana ? 'pop' : 'tap')
    if (kana === round.kana) return onFound()
    setTries(tries + 1)
    void say({ prompt: 'listenThat' }, { letter: kana }, { prompt: 'listenLookFor' }, { cue: round.kana })
  }

  return (
    <>
      <div className="listen-ask">
        <Snail />
        <Button
          shape="tile"
          className="listen-bubble"
          label={cueOf(round.kana).text}
          icon={picture ? undefined : 'speak'}
          data-testid="game-cue"
          onPress={() => void say({ cue: round.kana })}
        >
          {picture && <Picture name={picture} />}
        </Button>
      </div>
      <div className="listen-eggs">
        {round.choices.map((kana, at) => (
          <Button
            key={kana}
            label={kana}
            data-testid="game-choice"
            data-hint={tries > 0 && kana === round.kana ? '' : undefined}
            onPress={() => tap(kana)}
          >
            {/* A new key starts the wobble again. */}
            <Egg key={kana === round.kana ? tries : 0} kana={kana} place={at} />
          </Button>
        ))}
      </div>
    </>
  )
}
