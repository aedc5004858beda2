import type { Scripts } from '../../kana/chart'
import { cleanWord, LONGEST_ITEM, partsOf, type TypedWord } from './cleanWord'
import { foldReadings } from './foldReadings'
import { withLabelsAside } from './groupLabels'
import { guessWords, hasLetters, holdsWords, keyOf } from './guessWords'
import {
  changedRoles,
  labelOf,
  NO_CHANGES,
  shapeOf,
  withKeys,
  type ListTable,
  type TableChanges,
} from './listTable'
import { splitAtMarkers } from './markers'
import { headingsOf, splitHeader, widthOf } from './splitHeader'
import { itemsOf, tableOf, type Table } from './tableOf'
import { writingOf } from './writing'

/** What a column is taken for. Only the first guess takes `some` of one, such as kanji that lack a reading. */
export type WordRole = 'word' | 'some' | 'unused'

export interface TypedList {
  /** In their order, without blanks and repeats. */
  readonly words: readonly TypedWord[]
  /** Headings and glosses, so that the grown-up can see that they were not taken for words. */
  readonly leftOut: readonly string[]
  readonly table: ListTable<WordRole>
  readonly unread: Table['unread']
}

/** The words of a list or a table, as it was typed, pasted or saved. */
export function cleanList(
  typed: string,
  scripts: Scripts,
  changes: TableChanges<WordRole> = NO_CHANGES,
): TypedList {
  const { rows: cells, delimiter, unread } = tableOf(typed)
  const lines = withKeys(foldReadings(withLabelsAside(splitHeader(cells), scripts), 'numbers')).map(
    (line) => ({
      ...line,
      row: line.cells.map((cell) => wordsIn(cell, scripts)),
    }),
  )
  const body = lines.filter(({ is }) => is === 'body').map(({ row }) => row)
  const headings = headingsOf(lines)
  const guessed = new Set(guessWords(body, headings, delimiter === '\t'))
  const shape = shapeOf(lines)
  const roles = changedRoles(changes, shape)

  const columns = Array.from({ length: widthOf(lines) }, (_, at) => {
    const all = body.flatMap((row) => row[at] ?? []).filter(hasLetters)
    const taken = all.filter((word) => guessed.has(word)).length
    const role = roles.get(at) ?? (taken === 0 ? 'unused' : taken === all.length ? 'word' : 'some')
    return { role, label: labelOf(lines, at), overlooked: role === 'unused' && holdsWords(all) }
  })
  const rows = lines.map(({ key, cells, row, is }) => {
    const chosen = row.flatMap((cell, at) =>
      roles.has(at) ? (roles.get(at) === 'word' ? cell : []) : cell.filter((word) => guessed.has(word)),
    )
    const taken = changes.ticks.get(key) ?? (is === 'body' && chosen.length > 0)
    const inColumns = row.filter((_, at) => columns[at]?.role === 'word').flat()
    const words = taken ? ([chosen, inColumns].find(({ length }) => length > 0) ?? row.flat()) : []
    const used = new Set(words)
    const leftOut = row.flat().flatMap((word) => (used.has(word) ? word.glosses : word.typed))
    return { key, cells, taken, words, leftOut }
  })

  const seen = new Set<string>()
  return {
    words: rows
      .flatMap(({ words }) => words)
      .filter((word) => !seen.has(keyOf(word)) && seen.add(keyOf(word))),
    leftOut: [...new Set(rows.flatMap(({ leftOut }) => leftOut))].filter(
      (text) => writingOf(text) !== 'none',
    ),
    table: { shape, columns, rows },
    unread,
  }
}

function wordsIn(cell: string, scripts: Scripts): TypedWord[] {
  const clean = (item: string) => cleanWord(item, scripts)
  return itemsOf(cell)
    .flatMap(splitAtMarkers)
    .flatMap((item) => (item.length > LONGEST_ITEM ? item.split(/[\s・]+/) : item))
    .map(clean)
    .flatMap((word) => {
      // Too long for one word, so its spaces were meant to separate.
      const parts = word.problem?.kind === 'tooLong' ? partsOf(word) : []
      return parts.length > 1 ? parts.map(clean) : word
    })
    .filter((word) => word.text !== '')
}
