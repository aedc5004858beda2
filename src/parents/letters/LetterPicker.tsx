import type { ReactElement } from 'react'
import type { Child } from '../../learning/child'
import { ModelView } from '../../ui/letters/ModelView'
import { LetterGrid } from './LetterGrid'

interface Props {
  child: Child
  chosen: readonly string[]
  onChange: (letters: string[]) => void
}

/** Letters stay in the order in which they were tapped. */
export function LetterPicker({ child, chosen, onChange }: Props): ReactElement {
  const toggle = (kana: string) =>
    onChange(chosen.includes(kana) ? chosen.filter((other) => other !== kana) : [...chosen, kana])
  return (
    <LetterGrid
      child={child}
      cell={(kana, reading) => (
        <button
          type="button"
          className="letter-cell"
          data-reading={reading}
          lang="ja"
          aria-label={kana}
          aria-pressed={chosen.includes(kana)}
          onClick={() => toggle(kana)}
        >
          <ModelView kana={kana} />
        </button>
      )}
    />
  )
}
