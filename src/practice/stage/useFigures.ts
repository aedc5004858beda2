import { useMemo } from 'react'
import { PLAIN_FIGURES, type HerFigures } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import { useDrawings } from '../../storage/records/drawings'
import { NO_THINGS, useThings, type Things } from '../../storage/records/things'
import { wordOf } from '../../words/words'

/** What `shownFigure` needs to show these things for the child who is playing. They are plain until it `isCurrent`. */
export function useFigures(
  texts: readonly string[] | null,
): HerFigures & Things & { readonly isCurrent: boolean } {
  const { id, settings } = useChild()
  const { kanaName: text, animal } = settings
  const things = useThings(id, texts)
  const unpictured = texts && texts.filter((each) => !wordOf(each))
  const drawings = useDrawings(id, unpictured)
  const isCurrent = things.isCurrent && drawings.isCurrent
  return useMemo(
    () => ({
      ...(things.value ?? NO_THINGS),
      name: { text, animal },
      drawings: drawings.value ?? PLAIN_FIGURES.drawings,
      isCurrent,
    }),
    [text, animal, things.value, drawings.value, isCurrent],
  )
}
