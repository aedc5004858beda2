import { useId, type ReactElement } from 'react'
import { useCornerText } from '../../text/cornerText'
import type { ListTable, TableColumn, TableRow } from '../../words/typed/listTable'
import { listed, shortened } from '../problemText'
import './lists.css'

/** A page pasted by mistake must not stall typing. Rows that were left out have room of their own. */
const MOST = { rows: 100, columns: 40 }

interface Props<Role> {
  table: ListTable<Role>
  /** What a column can be taken for, each with its name. */
  rolesFor: (column: TableColumn<Role>) => readonly (readonly [Role, string])[]
  /** Says that these columns are not used. */
  overlooked: (labels: string) => string
  onRole: (at: number, role: Role) => void
  onTick: (row: TableRow) => void
}

/** A list as it was read, with what each column is taken for and which rows count. A tap changes either. */
export function ReadTable<Role extends string>({
  table,
  rolesFor,
  overlooked,
  onRole,
  onTick,
}: Props<Role>): ReactElement {
  const { listFile, words } = useCornerText()
  const text = listFile.table
  const id = useId()
  const columns = table.columns
    .map((column, at) => ({ ...column, at }))
    .filter(({ at }) => table.rows.some(({ cells }) => cells[at]))
  const shown = columns.slice(0, MOST.columns)
  const beyond = table.rows.slice(MOST.rows).filter(({ taken }) => !taken)
  const rows = [...table.rows.slice(0, MOST.rows), ...beyond.slice(0, MOST.rows)]
  const unused = columns.filter((column) => column.overlooked).map(({ label }) => label)
  const doubtful = columns.filter((column) => column.doubtful).map(({ label }) => label)
  const classOf = (column: TableColumn<Role>) =>
    column.overlooked || column.doubtful
      ? 'lists-overlooked'
      : column.role === 'unused'
        ? 'lists-unused'
        : undefined
  return (
    <section className="lists-read" data-testid="list-table">
      <h3 id={id}>{text.title}</h3>
      <p className="form-hint">
        {text.size(columns.length, table.rows.length)} {text.hint}
      </p>
      {unused.length > 0 && (
        <p className="form-note lists-overlooked" translate="no">
          {overlooked(listed(unused, words))}
        </p>
      )}
      {doubtful.length > 0 && (
        <p className="form-note lists-overlooked" translate="no">
          {text.doubtful(listed(doubtful, words))}
        </p>
      )}
      <div className="lists-scroll">
        <table aria-labelledby={id}>
          <thead>
            <tr>
              <th scope="col">{text.use}</th>
              {shown.map((column, place) => (
                <th key={column.at} scope="col" className={classOf(column)}>
                  <select
                    className="form-input"
                    aria-label={text.column(place + 1, shortened(column.label))}
                    value={column.role}
                    onChange={({ target }) => {
                      const [role] = rolesFor(column)[target.selectedIndex] ?? []
                      if (role) onRole(column.at, role)
                    }}
                  >
                    {rolesFor(column).map(([role, name]) => (
                      <option key={role} value={role}>
                        {name}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody translate="no">
            {rows.map((row) => (
              <tr key={row.key} className={row.taken ? undefined : 'lists-left-out'}>
                <td>
                  <label>
                    <input
                      type="checkbox"
                      aria-label={text.row(shortened(row.cells.filter(Boolean).join(' ')))}
                      checked={row.taken}
                      onChange={() => onTick(row)}
                    />
                  </label>
                </td>
                {shown.map((column) => (
                  <td key={column.at} className={classOf(column)}>
                    {shortened(row.cells[column.at] ?? '')}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(rows.length < table.rows.length || shown.length < columns.length) && (
        <p className="form-hint">{text.notAll}</p>
      )}
    </section>
  )
}
