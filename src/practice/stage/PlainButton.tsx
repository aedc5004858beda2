import type { ReactElement } from 'react'
import type { ShownFigure } from '../../stage/figure'
import { isPlain } from '../../stage/look'
import { Button } from '../../ui/buttons/Button'
import { Icon } from '../../ui/buttons/Icon'
import { FigureView } from './FigureView'
import './PlainButton.css'

/** Makes a figure plain, or gives it its look back. It shows what a tap `gives`. */
export function PlainButton({ gives, onPress }: { gives: ShownFigure; onPress: () => void }): ReactElement {
  return (
    <Button
      shape="round"
      className="plain-button"
      label={isPlain(gives.look) ? 'もとに もどす' : 'もういちど へんしん'}
      data-testid="plain"
      onPress={onPress}
    >
      <FigureView figure={gives} />
      <span className="plain-arrow">
        <Icon name="undo" />
      </span>
    </Button>
  )
}
