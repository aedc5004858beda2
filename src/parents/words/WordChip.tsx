import type { ReactElement, ReactNode } from 'react'
import { romajiOf } from '../../kana/romaji'
import { say } from '../../sound/sound'
import { Icon } from '../../ui/buttons/Icon'
import { useCornerText } from '../../text/cornerText'

/** A word that speaks when tapped. `children` are more buttons for it. */
export function WordChip({ word, children }: { word: string; children?: ReactNode }): ReactElement {
  const { words: text, conventions } = useCornerText()
  return (
    <li className="words-chip">
      <button type="button" aria-label={text.listen(word)} onClick={() => void say({ spell: word })}>
        <Icon name="speak" />
        <span className="form-kana" lang="ja">
          {word}
        </span>
        {conventions.showsRomaji && <small> {romajiOf(word)} </small>}
      </button>
      {children}
    </li>
  )
}
