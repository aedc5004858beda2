import type { CSSProperties, ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import { DOLL, labelWidth } from '../../garden/layout/bounds'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import { DOLL_PARTS } from './dollParts'
import { Label } from './Label'

interface Props {
  parts: readonly string[]
  ink: Readonly<Record<string, readonly Ink[]>>
  lit: string | null
  onPress: (part: string) => void
}

const heightOf = (text: string): number => DOLL_PARTS[wordOf(text)?.picture ?? '']?.at[1] ?? 0

/** Each part's name in her hand, on both sides of the doll, from head to foot. */
export function DollTags({ parts, ink, lit, onPress }: Props): ReactElement {
  const fromTheTop = [...parts].sort((a, b) => heightOf(a) - heightOf(b))
  const sizes = {
    '--tag-height': DOLL.tagHeight,
    '--tag-picture': DOLL.tagPicture,
  }
  return (
    <span className="doll-tags" style={sizes as CSSProperties}>
      {fromTheTop.map((text) => {
        const word = wordOf(text)
        return (
          <Button
            key={text}
            className="doll-tag"
            style={{ '--label-width': labelWidth(text) } as CSSProperties}
            label={spellingOf(text)}
            data-part={text}
            data-lit={text === lit}
            onPress={() => onPress(text)}
          >
            <Picture name={word?.picture ?? ''} />
            <Label text={text} ink={ink[text]} />
          </Button>
        )
      })}
    </span>
  )
}
