import { useMemo } from 'react'
import { PLAIN_FIGURES, type HerFigures } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import { useDrawings, useLooks } from '../../storage/records/paper'

/** What `shownFigure` needs of the child who is playing. Things are plain until her records have come. */
export function useFigures(): HerFigures {
  const { id, settings } = useChild()
  const { kanaName: text, animal } = settings
  const looks = useLooks(id) ?? PLAIN_FIGURES.looks
  const drawings = useDrawings(id) ?? PLAIN_FIGURES.drawings
  return useMemo(() => ({ name: { text, animal }, looks, drawings }), [text, animal, looks, drawings])
}
