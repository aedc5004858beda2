import { useEffect, type CSSProperties, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { playEffect, say } from '../../sound/sound'
import { selectChild, useChild, useChildren } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { Meadow } from '../../ui/pictures/Meadow'
import { Picture } from '../../ui/pictures/Picture'
import { navigate } from '../../ui/routing/route'
import { Screen } from '../../ui/screen/Screen'
import './Who.css'

/** About how wide a name is. A Latin letter takes little more than half of a kana's square. */
const emsOf = (name: string): number => [...name].reduce((ems, each) => ems + (each < '\u0250' ? 0.6 : 1), 0)

/** Each child finds herself by her animal. */
export function Who(): ReactElement {
  const children = useChildren()
  const current = useChild()
  useEffect(() => void say({ prompt: 'who' }), [])
  const across = Math.ceil(Math.sqrt((children.length * 8) / 5))
  const grid = { '--across': across, '--down': Math.ceil(children.length / across) }

  function choose(id: string): void {
    playEffect('pop')
    navigate('/')
    selectChild(id)
  }

  return (
    <Screen
      title="あそぶのは だれかな"
      backdrop={<Meadow />}
      nudge={{ say: [{ prompt: 'who' }, { prompt: 'tapOne' }], at: CHOICES }}
    >
      <div className="who" data-testid="who" style={grid as CSSProperties}>
        {children.map(({ id, settings: { animal, kanaName, name } }, index) => (
          <Button
            key={id}
            ref={CHOICES.ref}
            shape="tile"
            label={kanaName || name || `${index + 1}ばん`}
            aria-pressed={id === current.id}
            onPress={() => choose(id)}
          >
            <Picture name={animal} />
            {(kanaName || name) && (
              <span style={{ '--ems': emsOf(kanaName || name) } as CSSProperties}>{kanaName || name}</span>
            )}
          </Button>
        ))}
      </div>
    </Screen>
  )
}
