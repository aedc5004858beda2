import type { ReactElement } from 'react'
import type { Child } from '../../learning/child'
import { madeUpIn } from '../../learning/madeUp'
import { useDrawn } from '../../storage/records/drawings'
import { useCornerText } from '../../text/cornerText'
import { AskFirst } from '../children/AskFirst'
import { Glossed } from '../gloss/Glossed'
import { leaveGarden } from './leaveGarden'

/** Words that stand in her garden with no picture, and are on none of her family's lists. */
export function Signposts({ child }: { child: Child }): ReactElement | null {
  const madeUp = madeUpIn(child)
  return madeUp.length > 0 ? <Undrawn childId={child.id} madeUp={madeUp} /> : null
}

function Undrawn({ childId, madeUp }: { childId: string; madeUp: readonly string[] }): ReactElement | null {
  const text = useCornerText().paper
  const { value, isCurrent } = useDrawn(childId)
  const drawn = new Set(value?.map((each) => each.text))
  const words = madeUp.filter((word) => !drawn.has(word))
  if (!isCurrent || words.length === 0) return null
  return (
    <details className="form-card" data-testid="signposts">
      <summary>{text.signposts(words.length)}</summary>
      <ul className="writings">
        {words.map((word) => (
          <li key={word} className="writing" data-text={word}>
            <span className="writing-about">
              <Glossed text={word} />
            </span>
            <AskFirst
              label={text.remove}
              question={text.removeSignpost}
              yes={text.removeYes}
              onYes={() => void leaveGarden(childId, word)}
            />
          </li>
        ))}
      </ul>
    </details>
  )
}
