import {
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react'
import type { Child, Day, OwnWord } from '../../learning/child'
import { asKana, leftOver, planWords } from '../../learning/family/planWords'
import { say } from '../../sound/sound'
import { updateChild } from '../../storage/children/children'
import { useCornerText } from '../../text/cornerText'
import { useLanguage } from '../../text/language'
import type { WordRole } from '../../words/typed/cleanList'
import { NO_CHANGES, withRole, withTick, type ListTable } from '../../words/typed/listTable'
import { childName } from '../childName'
import { Choice, Toggle } from '../fields'
import { ListField } from '../lists/ListField'
import { ReadTable } from '../lists/ReadTable'
import { changeDraft, useWordDraft } from './wordDraft'
import { WordPreview } from './WordPreview'

const ROLES = ['word', 'some', 'unused'] as const
/** The newest word is spoken once typing has paused for this long. */
const SPEAK_AFTER_MS = 900

/** A few words that were typed and all taken need no table. */
const isWorthShowing = ({ columns, rows }: ListTable<WordRole>): boolean =>
  (columns.length > 1 && rows.length > 1) ||
  rows.some(({ taken, cells }) => !taken || cells.some((cell, at) => cell && columns[at]?.role !== 'word'))

export function AddWords({ takers, today }: { takers: readonly Child[]; today: Day }): ReactElement {
  const text = useCornerText().words
  const language = useLanguage()
  const input = useRef<HTMLTextAreaElement>(null)
  const draft = useWordDraft()
  const { typed, picks, changes, kind, first } = draft
  const [added, setAdded] = useState<number | null>(null)
  const previewed = useDeferredValue(typed)
  const plan = useMemo(
    () => planWords({ typed: previewed, picks, changes, kind, first, today }, takers),
    [previewed, picks, changes, kind, first, today, takers],
  )
  const { table } = plan

  const newest = plan.fresh[plan.fresh.length - 1]?.text
  useEffect(() => {
    if (!newest) return
    const timer = setTimeout(() => void say({ spell: newest }), SPEAK_AFTER_MS)
    return () => clearTimeout(timer)
  }, [newest])

  function add(): void {
    const now = planWords({ ...draft, today }, takers)
    if (now.fresh.length === 0) return
    for (const { id } of takers) updateChild(id, now.give)
    changeDraft({ typed: leftOver(now), changes: NO_CHANGES })
    setAdded(now.fresh.length)
    input.current?.focus()
  }

  // Enter alone never adds: it starts a new line, or settles what an IME is composing.
  function onKeyDown({ key, ctrlKey, metaKey, nativeEvent }: KeyboardEvent): void {
    if (key === 'Enter' && (ctrlKey || metaKey) && !nativeEvent.isComposing) add()
  }

  return (
    <div className="form-card">
      <div className="words-columns">
        <Choice<OwnWord['kind']>
          label={text.kind}
          options={[
            ['word', text.kinds.word],
            ['family', text.kinds.family],
          ]}
          value={kind}
          onChange={(kind) => changeDraft({ kind })}
        />
        <Toggle
          label={text.first}
          hint={text.firstHint}
          value={first}
          onChange={(first) => changeDraft({ first })}
        />
      </div>
      <div className="words-columns">
        <ListField
          ref={input}
          label={text.input}
          hint={text.inputHint}
          placeholder={text.example}
          rows={4}
          data-testid="word-input"
          fileTestId="word-file"
          value={typed}
          onKeyDown={onKeyDown}
          onChange={(next) => {
            changeDraft({ typed: next, changes: next ? changes : NO_CHANGES })
            setAdded(null)
          }}
        />
        <WordPreview
          plan={plan}
          kind={kind}
          full={takers.length > 1 ? plan.full.map(({ settings }) => childName(settings, language)) : []}
          onPick={(item, way) => changeDraft({ picks: new Map(picks).set(item, way) })}
          onEditAsKana={() => {
            changeDraft({ typed: asKana(plan), changes: NO_CHANGES })
            input.current?.focus()
          }}
        />
      </div>
      {(isWorthShowing(table) || changes !== NO_CHANGES) && (
        <ReadTable
          table={table}
          rolesFor={({ role }) =>
            ROLES.filter((each) => each !== 'some' || role === each).map((each) => [each, text.roles[each]])
          }
          overlooked={text.overlooked}
          onRole={(at, role) => changeDraft({ changes: withRole(changes, table.shape, at, role) })}
          onTick={(row) => changeDraft({ changes: withTick(changes, row) })}
        />
      )}
      <div className="form-row">
        <button
          type="button"
          className="form-button form-primary"
          data-testid="word-add"
          disabled={plan.fresh.length === 0}
          onClick={add}
        >
          {text.add(plan.fresh.length)}
        </button>
        <span role="status">{added !== null && `${text.added(added)} ${typed ? text.kept : ''}`}</span>
      </div>
    </div>
  )
}
