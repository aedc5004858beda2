import { useMemo, type ReactElement } from 'react'
import type { Child } from '../../learning/child'
import { FigureInRow } from '../../practice/stage/FigureInRow'
import { useFigures } from '../../practice/stage/useFigures'
import { shownFigure } from '../../stage/figure'
import { useDrawn } from '../../storage/records/drawings'
import { useSettled } from '../../ui/useSettled'
import { PARADE_LENGTH, paradeOf } from './paradeOf'

/** The things she wrote most lately, out on the grass, so that home is never the same two days running. */
export function Parade({ child }: { child: Child }): ReactElement {
  const { value: drawn, isCurrent } = useDrawn(child.id, PARADE_LENGTH)
  const texts = useMemo(() => paradeOf(child, drawn ?? []), [child, drawn])
  const hers = useFigures(isCurrent ? texts : null)
  const figures = useMemo(() => texts.map((text) => shownFigure(hers, text)), [texts, hers])
  return (
    <div className="home-parade">
      {useSettled(figures, hers.isCurrent)?.map((figure) => (
        <FigureInRow key={figure.thing} figure={figure} />
      ))}
    </div>
  )
}
