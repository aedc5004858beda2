import type { Scripts } from '../../kana/chart'
import { cleanWord } from './cleanWord'
import { mostly } from './listTable'
import { withoutMarker } from './markers'
import { headingsOf, type Line } from './splitHeader'
import { itemsOf } from './tableOf'
import { OPENING, writingOf } from './writing'

/** 【どうぶつ】 and たべもの： stand over a group of words. */
const LABEL = /^[【〈《＜[［].*[】〉》＞\]］]$|[:：]$|^#+ /
/** どうぶつ：いぬ. A colon in brackets belongs to a gloss. */
const LABEL_AND_REST = RegExp(`^([^:：${OPENING}]+[:：])\\s*([^:：]+)$`)

/** Sets aside the labels of a word list's groups, each on a row of its own, where it can be ticked back in. */
export function withLabelsAside(lines: readonly Line[], scripts: Scripts): readonly Line[] {
  const isLabel = ({ cells }: Line) => cells.filter(Boolean).length === 1 && LABEL.test(cells.join(''))
  const marked = mostly(lines, isLabel)
    ? lines
    : lines.map((line): Line => (isLabel(line) ? { ...line, is: 'aside' } : line))
  // Under headings, the next cell is another column and not the next word.
  if (headingsOf(lines).length > 1) return marked
  const hasGroups = marked.some(
    ({ cells, is }) => is === 'body' && cells.some((_, at) => opensGroup(cells, at, scripts)),
  )
  return hasGroups
    ? marked.flatMap((line) => (line.is === 'body' ? splitAtLabels(line, scripts) : line))
    : marked
}

/** What follows a colon is a gloss, unless a list of its like goes on from it. */
function opensGroup(cells: readonly string[], at: number, scripts: Scripts): boolean {
  const [first, next] = itemsAfterLabel(cells, at)
  if (!first || !next || /[:：]/.test(next)) return false
  const isJapanese = (item: string) => writingOf(item) !== 'alphabet' || !cleanWord(item, scripts).problem
  const areAlike = writingOf(first) === writingOf(next) || writingOf(first) === 'kana'
  return areAlike && [first, next].every((item) => writingOf(item) !== 'none' && isJapanese(item))
}

function itemsAfterLabel(cells: readonly string[], at: number): string[] {
  const [, label = '', rest = ''] = LABEL_AND_REST.exec(cells[at] ?? '') ?? []
  return writingOf(withoutMarker(label)) === 'none' ? [] : [rest, cells[at + 1] ?? ''].flatMap(itemsOf)
}

function splitAtLabels({ cells }: Line, scripts: Scripts): Line[] {
  const lines: { cells: string[]; is: Line['is'] }[] = [{ cells: [], is: 'body' }]
  cells.forEach((cell, at) => {
    const [, label = '', rest = ''] = LABEL_AND_REST.exec(cell) ?? []
    // Among groups, はな：ばら is a group of one.
    const isLabelled =
      opensGroup(cells, at, scripts) || writingOf(itemsAfterLabel(cells, at)[0] ?? '') === 'kana'
    if (isLabelled) lines.push({ cells: [label], is: 'aside' }, { cells: [rest], is: 'body' })
    else lines[lines.length - 1]?.cells.push(cell)
  })
  return lines.filter((line) => line.cells.some(Boolean))
}
