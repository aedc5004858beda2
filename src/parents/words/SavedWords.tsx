import { memo, useMemo, useState, type ReactElement } from 'react'
import { MAX_OWN_WORDS, type Child, type Day } from '../../learning/child'
import { focusWords } from '../../learning/family/focusWords'
import {
  listWords,
  notFirst,
  placesOf,
  puttingFirst,
  withKind,
  withoutOwnWords,
  withWordsBack,
  type ListedWord,
  type RemovedWord,
} from '../../learning/family/ownWords'
import { fitsLesson } from '../../learning/lesson/lessonWords'
import { childOf, selectChild, updateChild } from '../../storage/children/children'
import { useCornerText } from '../../text/cornerText'
import { navigate } from '../../ui/routing/route'
import { listed } from '../problemText'
import { SavedWord } from './SavedWord'

const KINDS = ['family', 'word'] as const

interface Props {
  /** One child, or the whole class. */
  takers: readonly Child[]
  shownId: string
  today: Day
}

interface Notice {
  readonly message: string
  /** All that has been removed in a row, so that one Undo mends a slip that took two. */
  readonly texts?: readonly string[]
  /** The same for each child, by id. */
  readonly removed?: ReadonlyMap<string, readonly RemovedWord[]>
}

export const SavedWords = memo(function SavedWords({ takers, shownId, today }: Props): ReactElement {
  const text = useCornerText().words
  const [opened, setOpened] = useState<string | null>(null)
  const [notice, setNotice] = useState<Notice | null>(null)
  const all = useMemo(() => listWords(takers, today), [takers, today])
  const words = all.slice(0, Math.max(MAX_OWN_WORDS, takers[0]?.ownWords.length ?? 0))
  const isClass = takers.length > 1

  function change({ holders }: ListedWord, how: (child: Child, texts: readonly string[]) => Child): void {
    for (const [id, texts] of holders) updateChild(id, (latest) => how(latest, texts))
    setOpened(null)
    setNotice(null)
  }

  function remove(word: ListedWord): void {
    const removed = new Map(notice?.removed)
    for (const [id, hers] of word.holders)
      removed.set(id, [...(removed.get(id) ?? []), ...placesOf(childOf(id), hers)])
    const texts = [...new Set([...(notice?.texts ?? []), word.text])]
    const named = listed(texts, text)
    change(word, withoutOwnWords)
    setNotice({
      texts,
      removed,
      message: isClass ? text.removedFrom(named, removed.size) : text.removed(named),
    })
  }

  function putBack({ removed = new Map<string, RemovedWord[]>() }: Notice): void {
    for (const [id, own] of removed) updateChild(id, (latest) => withWordsBack(latest, own))
    setNotice(null)
  }

  function setFirst(word: ListedWord, first: boolean): void {
    change(word, (child, texts) => (first ? puttingFirst : notFirst)(child, texts, today))
    if (!first) return
    const holders = [...word.holders].map(([id, texts]) => ({ child: childOf(id), texts }))
    const isOver = holders.some(
      ({ child, texts }) => !focusWords(child, today).some((asked) => texts.includes(asked.text)),
    )
    if (isOver) setNotice({ message: text.tooManyFirst(word.text) })
    else if (holders.some(({ child }) => !fitsLesson(child, word.text)))
      setNotice({ message: text.long(word.text) })
  }

  function writer({ holders }: ListedWord): (() => void) | undefined {
    const [hers] = holders.get(shownId) ?? []
    if (hers === undefined) return undefined
    return () => {
      selectChild(shownId)
      navigate(`/word/${hers}`)
    }
  }

  const hasRoom = takers.every(
    ({ id, ownWords }) =>
      !notice?.removed?.has(id) || ownWords.length + (notice.removed.get(id)?.length ?? 0) <= MAX_OWN_WORDS,
  )
  return (
    <section className="form-card" data-testid="word-list">
      <h2>{isClass ? text.savedForAll(takers.length) : text.saved(takers[0]?.ownWords.length ?? 0)}</h2>
      <p className="form-hint">
        {words.length === 0 ? text.none : isClass ? text.classHint : text.savedHint}
      </p>
      {KINDS.filter((kind) => words.some((word) => word.kind === kind)).map((kind) => (
        <div key={kind}>
          <h3>{text.kinds[kind]}</h3>
          <ul className="words-list">
            {words
              .filter((word) => word.kind === kind)
              .map((word) => (
                <SavedWord
                  key={word.text}
                  word={word}
                  among={takers.length}
                  open={opened === word.text}
                  onOpen={() => setOpened(opened === word.text ? null : word.text)}
                  onWrite={writer(word)}
                  onKind={(to) => change(word, (child, texts) => withKind(child, texts, to))}
                  onFirst={(first) => setFirst(word, first)}
                  onRemove={() => remove(word)}
                />
              ))}
          </ul>
        </div>
      ))}
      {words.length < all.length && <p className="form-hint">{text.notShown(all.length - words.length)}</p>}
      <div role="status" className="words-undo">
        {notice && (
          <p className="form-note form-row">
            {notice.message}
            {notice.removed && hasRoom && (
              <button type="button" className="form-button" onClick={() => putBack(notice)}>
                {text.undo}
              </button>
            )}
          </p>
        )}
      </div>
    </section>
  )
})
