import type { CSSProperties, ReactElement } from 'react'
import type { Target } from '../../board/guides/targets'
import type { Child } from '../../learning/child'
import { Button } from '../buttons/Button'
import { Picture } from '../pictures/Picture'
import './ChildTiles.css'

/** About how wide a name is. A Latin letter takes little more than half of a kana's square. */
const emsOf = (name: string): number => [...name].reduce((ems, each) => ems + (each < '\u0250' ? 0.6 : 1), 0)

interface Props {
  of: readonly Child[]
  chosenId?: string
  target: Target
  testId: string
  onPress: (child: Child) => void
}

/** Up to a whole class, each child by her animal, filling a screen's body. */
export function ChildTiles({ of: children, chosenId, target, testId, onPress }: Props): ReactElement {
  const across = Math.ceil(Math.sqrt((children.length * 8) / 5))
  const grid = { '--across': across, '--down': Math.ceil(children.length / across) }
  return (
    <div className="child-tiles" data-testid={testId} style={grid as CSSProperties}>
      {children.map((child, index) => {
        const name = child.settings.kanaName || child.settings.name
        return (
          <Button
            key={child.id}
            ref={target.ref}
            shape="tile"
            label={name || `${index + 1}ばん`}
            aria-pressed={child.id === chosenId}
            onPress={() => onPress(child)}
          >
            <Picture name={child.settings.animal} />
            {name && <span style={{ '--ems': emsOf(name) } as CSSProperties}>{name}</span>}
          </Button>
        )
      })}
    </div>
  )
}
