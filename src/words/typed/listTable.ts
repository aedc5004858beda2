import { widthOf, type Line } from './splitHeader'

export interface TableColumn<Role> {
  readonly role: Role
  /** What to call it: its heading, or else its first cell. */
  readonly label: string
  /** It is not used, though it holds what could be. */
  readonly overlooked: boolean
}

export interface TableRow {
  /** Stays the same while other rows are edited. */
  readonly key: string
  readonly cells: readonly string[]
  readonly taken: boolean
}

/** A roster or a word list as it was read, for the grown-up to put right. */
export interface ListTable<Role> {
  /** Changes to the columns hold for as long as this stays the same. */
  readonly shape: string
  readonly columns: readonly TableColumn<Role>[]
  readonly rows: readonly TableRow[]
}

/** What the grown-up has changed in it. */
export interface TableChanges<Role> {
  readonly shape: string
  readonly roles: ReadonlyMap<number, Role>
  /** By each row's key. */
  readonly ticks: ReadonlyMap<string, boolean>
}

export const NO_CHANGES: TableChanges<never> = {
  shape: '',
  roles: new Map<number, never>(),
  ticks: new Map(),
}

export const changedRoles = <Role>(changes: TableChanges<Role>, shape: string): ReadonlyMap<number, Role> =>
  changes.shape === shape ? changes.roles : NO_CHANGES.roles

export function withRole<Role>(
  changes: TableChanges<Role>,
  shape: string,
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

export const shapeOf = (lines: readonly Line[]): string =>
  [widthOf(lines), lines.find(({ is }) => is === 'header')?.cells].join()

export const labelOf = (lines: readonly Line[], at: number): string =>
  lines.find(({ is, cells }) => is !== 'aside' && cells[at])?.cells[at] ?? ''

export const mostly = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  items.filter(test).length * 2 > items.length

/** A column of classes or kinds says the same few things again and again. */
export const isRepetitive = (cells: readonly string[]): boolean =>
  cells.length > 1 && new Set(cells).size <= (cells.length * 2) / 3
