import type { ReactElement } from 'react'
import { useCornerText } from '../../text/cornerText'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { AddWords } from './AddWords'
import { SavedWords } from './SavedWords'
import './words.css'

export function WordsPage(): ReactElement {
  const text = useCornerText().words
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
