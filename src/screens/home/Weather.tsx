import type { CSSProperties, ReactElement } from 'react'
import type { Season } from '../../garden/places/seasons'
import { Picture } from '../../ui/pictures/Picture'
import './Weather.css'

const IN_THE_AIR: Record<Season, string> = {
  spring: 'cherry-blossom',
  summer: 'bubbles',
  autumn: 'maple-leaf',
  winter: 'snowflake',
}
/** Across and down, in hundredths of the screen: where the doors leave the sky in view. */
// prettier-ignore
const SPOTS = [[3, 1], [14, 2], [56, 13], [68, 12], [83, 13], [0.5, 28], [1, 62], [96, 38], [96.5, 72]] as const
/** On the bough: x, y and radius. */
// prettier-ignore
const CLUMPS = [[40, 58, 26], [78, 74, 30], [112, 40, 34], [150, 78, 28], [186, 36, 40], [226, 70, 30], [262, 24, 44]] as const

/** The season: a bough overhead in blossom, leaf or snow, and what drifts down from it. */
export function Weather({ season }: { season: Season }): ReactElement {
  return (
    <div className="weather" data-testid="season" data-name={season}>
      {season === 'summer' && <Picture name="sun" className="weather-sun" />}
      <svg viewBox="0 0 300 120" aria-hidden="true">
        {CLUMPS.map(([x, y, radius]) => (
          <circle key={x} cx={x} cy={y} r={radius} />
        ))}
        <path d="M290-8Q210 52 44 58M204 32q-26 18-50 44M150 47q-18-4-36-16M112 53q-12 14-30 22" />
      </svg>
      {SPOTS.map(([x, y], at) => (
        <i key={at} style={{ left: `${x}%`, top: `${y}%`, '--at': at } as CSSProperties}>
          <Picture name={IN_THE_AIR[season]} />
        </i>
      ))}
    </div>
  )
}
