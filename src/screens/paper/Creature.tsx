import type { CSSProperties, ReactElement } from 'react'
import type { Gait } from '../../garden/things/ways'
import { waysOf } from '../../garden/things/waysOf'
import { useChild } from '../../storage/children/children'
import { useDrawings } from '../../storage/records/paper'
import { Figure } from '../../ui/Figure'
import { Picture } from '../../ui/Picture'
import type { Look, Motion } from '../../words/changes'
import { wordOf } from '../../words/words'
import './Creature.css'
import './motions.css'

/** What a thing does unless she says otherwise. */
const BY_GAIT: Partial<Record<Gait, Motion>> = {
  walk: 'walks',
  hop: 'hops',
  crawl: 'dawdles',
  fly: 'flies',
  swim: 'swims',
  sail: 'swims',
  drive: 'runs',
}

/** The picture that goes with a motion that she asked for. */
const SIGNS: Partial<Record<Motion, string>> = {
  runs: 'dashing-away',
  flies: 'wing',
  swims: 'bubbles',
  dances: 'musical-notes',
  sings: 'musical-notes',
  sleeps: 'zzz',
  laughs: 'two-hearts',
  cries: 'sweat-droplets',
  fumes: 'anger-symbol',
  eats: 'rice-ball',
  shines: 'sparkles',
  hides: 'package',
}

/** With no thing to change, she changes a snail. */
export function Creature({ thing = 'かたつむり', look }: { thing?: string; look: Look }): ReactElement {
  const { id, settings } = useChild()
  const word = wordOf(thing)
  const drawings = useDrawings(id)
  const drawing = word ? undefined : drawings?.[thing]
  const picture = thing === settings.kanaName ? settings.animal : word?.picture
  const { colour, size, shape, count = 1 } = look
  const motion = look.motion ?? (word ? BY_GAIT[waysOf(word).gait] : 'hops') ?? 'waits'
  const sign = look.motion && SIGNS[look.motion]
  const style = {
    '--across': Math.ceil(Math.sqrt(count)),
    '--faces': word?.faces === 'right' ? -1 : 1,
  } as CSSProperties
  return (
    <span
      className={`creature creature-${motion}`}
      style={style}
      data-testid="creature"
      data-thing={thing}
      data-size={size}
      data-shape={shape}
      data-motion={look.motion}
      data-crowd={count > 4 ? '' : undefined}
    >
      {Array.from({ length: count }, (_, at) => (
        <span key={at} className="creature-one" style={{ '--late': `${at * -0.13}s` } as CSSProperties}>
          <span className="creature-body">
            {picture || drawing ? (
              <Figure {...{ picture, drawing, colour }} />
            ) : (
              <Picture name="glowing-star" />
            )}
          </span>
          {sign && <Picture name={sign} className="creature-sign" />}
        </span>
      ))}
    </span>
  )
}
