import type { ReactElement } from 'react'
import { romajiOf } from '../../kana/romaji'
import { useCornerText } from '../../text/cornerText'
import { ModelView } from '../../ui/letters/ModelView'
import { PageLink } from '../PageLink'

/** A letter's tile, which leads to its page. */
export function LetterLink({ kana }: { kana: string }): ReactElement {
  const reading = useCornerText().conventions.showsRomaji ? romajiOf(kana) : undefined
  return (
    <PageLink page={`progress/${kana}`} className="letter-cell" aria-label={kana} data-reading={reading}>
      <ModelView kana={kana} />
    </PageLink>
  )
}
