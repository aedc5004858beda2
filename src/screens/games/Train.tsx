import type { CSSProperties, ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import type { Word } from '../../words/word'
import { say } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { Snail } from '../../ui/pictures/Snail'
import { InkView } from '../../ui/letters/InkView'
import { Picture } from '../../ui/pictures/Picture'
import './Train.css'

const TONES = ['rose', 'sun', 'sky', 'lilac', 'peach']

export function Wagon({
  picture,
  text,
  place,
}: {
  picture: string
  text: string
  place: number
}): ReactElement {
  const style = { '--letters': text.length, '--place': place } as CSSProperties
  return (
    <span className={`wagon tone-${TONES[place % TONES.length]}`} style={style}>
      <Picture name={picture} />
      <span className="wagon-side">{text}</span>
      <span className="wagon-wheel" />
      <span className="wagon-wheel" />
    </span>
  )
}

interface Props {
  cars: readonly Word[]
  /** The letter that she wrote behind each car, which couples it to the next. */
  links: readonly Ink[]
  running: boolean
}

export function Train({ cars, links, running }: Props): ReactElement {
  return (
    <div
      className={`train ${running ? 'train-running' : ''}`}
      style={{ '--cars': cars.length } as CSSProperties}
    >
      <div className="train-cars">
        <div className="train-engine">
          <span className="train-puff" />
          <span className="train-puff" />
          <span className="train-puff" />
          <span className="train-driver">
            <Snail mood={running ? 'happy' : 'calm'} />
          </span>
          <Picture name="locomotive" />
        </div>
        {cars.map((word, place) => (
          <Button
            key={word.text}
            className={place === cars.length - 1 && !links[place] ? 'train-arriving' : ''}
            data-testid="train-car"
            onPress={() => void say({ word })}
          >
            <Wagon picture={word.picture} text={word.text} place={place} />
            {links[place] && <InkView ink={links[place]} weight={9} className="train-link" />}
          </Button>
        ))}
      </div>
    </div>
  )
}
