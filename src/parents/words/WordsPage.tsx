import type { ReactElement } from 'react'
import { useText } from '../../text/language'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { AddWords } from './AddWords'
import { SavedWords } from './SavedWords'
import { WORDS_TEXT } from './wordsText'
import './words.css'

export function WordsPage(): ReactElement {
  const text = useText(WORDS_TEXT)
  const child = useShownChild()
  return (
    <>
      <p>
        {text.intro} <PageLink page="children">{text.ownName}</PageLink>
      </p>
      <AddWords child={child} />
      <SavedWords child={child} />
    </>
  )
}
