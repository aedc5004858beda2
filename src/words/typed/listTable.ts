import { bodyOf, widthOf, type Line } from './splitHeader'
import { writingOf } from './writing'

/** For each column, its heading or else what most of it is written in. Empty for a blank one. */
type Shape = readonly string[]

export interface TableColumn<Role> {
  readonly role: Role
  /** What to call it: its heading, or else its first cell. */
  readonly label: string
  /** It is not used, though it holds what could be. */
  readonly overlooked: boolean
  /** Its role is a guess that nothing in the table bears out. */
  readonly doubtful?: boolean
}

export interface TableRow {
  /** Stays the same while other rows are edited. */
  readonly key: string
  readonly cells: readonly string[]
  readonly taken: boolean
}

/** A roster or a word list as it was read, for the grown-up to put right. */
export interface ListTable<Role> {
  readonly shape: Shape
  readonly columns: readonly TableColumn<Role>[]
  readonly rows: readonly TableRow[]
}

/** What the grown-up has changed in it. */
export interface TableChanges<Role> {
  readonly shape: Shape
  readonly roles: ReadonlyMap<number, Role>
  /** By each row's key. */
  readonly ticks: ReadonlyMap<string, boolean>
}

export const NO_CHANGES: TableChanges<never> = {
  shape: [],
  roles: new Map<number, never>(),
  ticks: new Map(),
}

/** They hold while the columns up to the last changed one are what they were, whatever is added after those. */
export function changedRoles<Role>(changes: TableChanges<Role>, shape: Shape): ReadonlyMap<number, Role> {
  const holds = changes.shape
    .slice(0, Math.max(-1, ...changes.roles.keys()) + 1)
    .every((column, at) => column === '' || column === shape[at])
  return holds ? changes.roles : NO_CHANGES.roles
}

export function withRole<Role>(
  changes: TableChanges<Role>,
  shape: Shape,
  at: number,
  role: Role,
): TableChanges<Role> {
  return { ...changes, shape, roles: new Map(changedRoles(changes, shape)).set(at, role) }
}

export const withTick = <Role>(
  changes: TableChanges<Role>,
  { key, taken }: TableRow,
): TableChanges<Role> => ({
  ...changes,
  ticks: new Map(changes.ticks).set(key, !taken),
})

export function withKeys(lines: readonly Line[]): (Line & Pick<TableRow, 'key'>)[] {
  const seen = new Map<string, number>()
  return lines.map((line) => {
    const text = line.cells.filter(Boolean).join('\t')
    seen.set(text, (seen.get(text) ?? 0) + 1)
    return { ...line, key: `${seen.get(text)} ${text}` }
  })
}

export function shapeOf(lines: readonly Line[]): Shape {
  const [header, body] = [lines.find(({ is }) => is === 'header')?.cells, bodyOf(lines)]
  return Array.from({ length: widthOf(lines) }, (_, at) => {
    const writings = body.flatMap((row) => (row[at] ? writingOf(row[at]) : []))
    const usual = [...new Set(writings)].find((each) => mostly(writings, (other) => other === each))
    return header?.[at] || (usual ?? writings[0] ?? '')
  })
}

export const labelOf = (lines: readonly Line[], at: number): string =>
  lines.find(({ is, cells }) => is !== 'aside' && cells[at])?.cells[at] ?? ''

export const mostly = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  items.filter(test).length * 2 > items.length

/** A column of classes or kinds says the same few things again and again. */
export const isRepetitive = (cells: readonly string[]): boolean =>
  cells.length > 1 && new Set(cells).size <= (cells.length * 2) / 3
