import type { ReactElement, Ref } from 'react'
import type { Turn, Turns } from '../../garden/places/turns'
import { FigureView } from '../../practice/stage/FigureView'
import type { ShownFigure } from '../../stage/figure'
import { Button } from '../../ui/buttons/Button'
import { DrawButton } from '../../ui/buttons/DrawButton'
import { Icon } from '../../ui/buttons/Icon'
import { navigate } from '../../ui/routing/route'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import { NewMark } from './Places'

/** For the thing that she last tapped: she may write it again, or draw it if it has no picture. */
export function ThingButtons({ figure }: { figure: ShownFigure }): ReactElement {
  const text = figure.thing
  return (
    <>
      {!wordOf(text) && (
        <DrawButton
          word={text}
          className="garden-again garden-draw"
          onPress={() => navigate(`/paper/draw/${text}`)}
        />
      )}
      <Button
        shape="round"
        tone="sun"
        className="garden-again"
        label={`${spellingOf(text)}を もういちど かく`}
        data-testid="write-again"
        onPress={() => navigate(`/word/${text}`)}
      >
        {!figure.isUndrawn && <FigureView figure={figure} />}
        <Icon name="crayon" />
      </Button>
    </>
  )
}

interface Props {
  turns: Turns | undefined
  /** The map or an announcement is over the page. */
  covered: boolean
  hasNews: boolean
  mapButton: Ref<HTMLButtonElement>
  onTurn: (turn: Turn) => void
  onMap: () => void
}

export function TurnButtons({ turns, covered, hasNews, mapButton, onTurn, onMap }: Props): ReactElement {
  return (
    <span className="garden-turn">
      {turns && <Button icon="previous" label="まえの ばしょ" onPress={() => onTurn(turns.previous)} />}
      <Button
        ref={mapButton}
        icon={covered ? 'close' : 'map'}
        tone="leaf"
        label={covered ? 'とじる' : 'ちず'}
        onPress={onMap}
      >
        {hasNews && !covered && <NewMark />}
      </Button>
      {turns && <Button icon="next" label="つぎの ばしょ" onPress={() => onTurn(turns.next)} />}
    </span>
  )
}
