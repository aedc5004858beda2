import type { Column } from './columnsOf'
import type { RosterRole } from './roles'

const READINGS: readonly RosterRole[] = ['reading', 'familyReading', 'givenReading']

/**
 * For each column of names in kanji or Latin letters, the column of kana that reads it, used or not. A run of
 * names is read by as long a run of kana: the next, or the one before if the sheet puts its readings first.
 */
export function readingsBeside(
  columns: readonly Column[],
  guessed: readonly RosterRole[],
): Map<number, number> {
  const runs: { isKana: boolean | null; places: number[] }[] = []
  for (const { at, kind, writing } of columns) {
    const isKana = kind === 'name' ? writing === 'kana' : null
    const last = runs[runs.length - 1]
    if (last?.isKana === isKana) last.places.push(at)
    else runs.push({ isKana, places: [at] })
  }
  const first = guessed.find((role) => READINGS.includes(role) || role === 'name' || role === 'family')
  const side = first && READINGS.includes(first) ? -1 : 1
  return new Map(
    runs.flatMap(({ isKana, places }, run) => {
      const beside = runs[run + side]
      if (isKana !== false || !beside?.isKana) return []
      // Those nearest to each other, if one run is longer.
      const count = Math.min(places.length, beside.places.length)
      const [names, readings] =
        side > 0 ? [places.slice(-count), beside.places] : [places, beside.places.slice(-count)]
      return names.slice(0, count).map((at, index) => [at, readings[index] ?? at] as const)
    }),
  )
}
