import { useEffect, useMemo, type ReactElement } from 'react'
import { OWN_WORD_EVERY } from '../../learning/lesson/lessonWords'
import { useChildren } from '../../storage/children/children'
import { useCornerText } from '../../text/cornerText'
import { useLanguage } from '../../text/language'
import { navigate, useRoute } from '../../ui/routing/route'
import { useToday } from '../../ui/useToday'
import { childName } from '../childName'
import { Choice } from '../fields'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { AddWords } from './AddWords'
import { SavedWords } from './SavedWords'
import { changeDraft, useWordDraft } from './wordDraft'
import './words.css'

export function WordsPage(): ReactElement {
  const text = useCornerText().words
  const language = useLanguage()
  const child = useShownChild()
  const children = useChildren()
  const isLinkedForAll = useRoute().path.endsWith('/everyone')
  const forEveryone = useWordDraft((draft) => draft.forEveryone) || isLinkedForAll
  useEffect(() => {
    if (isLinkedForAll) changeDraft({ forEveryone: true })
  }, [isLinkedForAll])
  const takers = useMemo(() => (forEveryone ? children : [child]), [forEveryone, children, child])
  const today = useToday()

  function setForEveryone(next: boolean): void {
    // Or the address would go on saying everyone.
    if (isLinkedForAll) navigate('/parents/words')
    changeDraft({ forEveryone: next })
  }

  return (
    <>
      <p>
        {text.intro(OWN_WORD_EVERY)} <PageLink page="children">{text.ownName}</PageLink>
      </p>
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
      <AddWords takers={takers} today={today} />
      <SavedWords key={takers.length} takers={takers} shownId={child.id} today={today} />
    </>
  )
}
