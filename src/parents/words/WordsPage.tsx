import { useMemo, useState, type ReactElement } from 'react'
import { dayOf } from '../../learning/day'
import { OWN_WORD_EVERY } from '../../learning/lesson/lessonWords'
import { useChildren } from '../../storage/children/children'
import { useCornerText } from '../../text/cornerText'
import { useLanguage } from '../../text/language'
import { useRoute } from '../../ui/routing/route'
import { childName } from '../childName'
import { Choice } from '../fields'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { AddWords } from './AddWords'
import { SavedWords } from './SavedWords'
import './words.css'

export function WordsPage(): ReactElement {
  const text = useCornerText().words
  const language = useLanguage()
  const child = useShownChild()
  const children = useChildren()
  const [forEveryone, setForEveryone] = useState(useRoute().path.endsWith('/everyone'))
  const takers = useMemo(() => (forEveryone ? children : [child]), [forEveryone, children, child])
  const today = dayOf(new Date())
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
