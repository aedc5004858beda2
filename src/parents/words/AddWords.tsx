import {
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react'
import type { Child, OwnWord } from '../../learning/child'
import type { Picks } from '../../learning/family/pickWords'
import { asKana, leftOver, planWords } from '../../learning/family/planWords'
import { say } from '../../sound/sound'
import { updateChild, useChildren } from '../../storage/children/children'
import { useCornerText } from '../../text/cornerText'
import { useLanguage } from '../../text/language'
import { useRoute } from '../../ui/routing/route'
import { childName } from '../childName'
import { Choice } from '../fields'
import { ListField } from '../lists/ListField'
import { WordPreview } from './WordPreview'

/** The newest word is spoken once typing has paused for this long. */
const SPEAK_AFTER_MS = 900

export function AddWords({ child }: { child: Child }): ReactElement {
  const text = useCornerText().words
  const language = useLanguage()
  const children = useChildren()
  const input = useRef<HTMLTextAreaElement>(null)
  const [forEveryone, setForEveryone] = useState(useRoute().path.endsWith('/everyone'))
  const [typed, setTyped] = useState('')
  const [picks, setPicks] = useState<Picks>(new Map())
  const [kind, setKind] = useState<OwnWord['kind']>('word')
  const [added, setAdded] = useState<number | null>(null)
  const takers = useMemo(() => (forEveryone ? children : [child]), [forEveryone, children, child])
  const previewed = useDeferredValue(typed)
  const plan = useMemo(() => planWords(previewed, picks, takers), [previewed, picks, takers])

  const newest = plan.fresh[plan.fresh.length - 1]?.text
  useEffect(() => {
    if (!newest) return
    const timer = setTimeout(() => void say({ spell: newest }), SPEAK_AFTER_MS)
    return () => clearTimeout(timer)
  }, [newest])

  function add(): void {
    const now = planWords(typed, picks, takers)
    if (now.fresh.length === 0) return
    for (const { id } of takers) {
      // Sorted again, because another tab may have added words since.
      updateChild(id, (latest) => {
        const fresh = now.freshFor(latest).map(({ text }) => ({ text, kind }))
        return { ...latest, ownWords: [...latest.ownWords, ...fresh] }
      })
    }
    setTyped(leftOver(now))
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
        <Choice
          label={text.kind}
          options={[
            ['word', text.kinds.word],
            ['family', text.kinds.family],
          ]}
          value={kind}
          onChange={setKind}
        />
        {children.length > 1 && (
          <Choice
            label={text.whose}
            options={[
              [false, childName(child.settings, language)],
              [true, text.everyone(children.length)],
            ]}
            value={forEveryone}
            onChange={setForEveryone}
          />
        )}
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
            setTyped(next)
            setAdded(null)
          }}
        />
        <WordPreview
          plan={plan}
          full={forEveryone ? plan.full.map(({ settings }) => childName(settings, language)) : []}
          onPick={(item, way) => setPicks(new Map(picks).set(item, way))}
          onEditAsKana={() => {
            setTyped(asKana(plan))
            input.current?.focus()
          }}
        />
      </div>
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
