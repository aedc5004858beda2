import { memo, useId, type ComponentType, type ReactElement } from 'react'
import type { PlaceId } from '../../garden/places/places'
import { oval, Scatter, PaintedShape, type Backdrop } from './brushes'
import { FarmScene, ForestScene, GardenScene, PicnicScene, SavannaScene } from './country'
import { CLOUD, SeaScene, SkyScene } from './seaAndSky'
import { HouseScene, TownScene } from './townAndHouse'
import './palette.css'
import './Scenery.css'

const SCENES: Record<PlaceId, ComponentType<{ on: Backdrop }>> = {
  garden: GardenScene,
  sea: SeaScene,
  town: TownScene,
  sky: SkyScene,
  forest: ForestScene,
  house: HouseScene,
  picnic: PicnicScene,
  farm: FarmScene,
  savanna: SavannaScene,
}

const Land = memo(function Land({ place, land, ...on }: Props): ReactElement {
  const Scene = land ?? SCENES[place]
  return <Scene on={on} />
})

interface Props extends Backdrop {
  readonly place: PlaceId
  /** Painted under that place's sky, instead of its own land. */
  readonly land?: ComponentType<{ on: Backdrop }>
  readonly night?: boolean
  readonly rainbow?: boolean
}

const RAINBOW = ['red', 'orange', 'yellow', 'green', 'blue', 'purple']

/** Painted once, in layers, so that dusk and drifting clouds repaint nothing. */
export const Scenery = memo(function Scenery({ night = false, rainbow, place, ...on }: Props): ReactElement {
  const id = useId()
  const viewBox = `0 0 ${on.w} ${on.h}`
  const outdoors = place !== 'house' && place !== 'forest'
  return (
    <span
      className="scenery"
      data-season={place === 'savanna' ? 'autumn' : on.season}
      data-place={place}
      data-night={night}
      aria-hidden="true"
    >
      {outdoors &&
        [0, 1, 2].map((cloud) => (
          <span key={cloud} className="scenery-cloud">
            <svg viewBox="-105 -92 205 94">
              <PaintedShape d={CLOUD} fill="white" />
            </svg>
          </span>
        ))}
      {rainbow && (
        <svg className="scenery-rainbow" viewBox="-100 -100 200 100" preserveAspectRatio="xMidYMax meet">
          {RAINBOW.map((name, i) => (
            <circle
              key={name}
              r={96 - i * 4.5}
              fill="none"
              strokeWidth="4.800"
              stroke={`var(--paint-${name})`}
            />
          ))}
        </svg>
      )}
      <svg className="scenery-land" viewBox={viewBox} preserveAspectRatio="xMidYMid slice">
        <g id={id}>
          <Land place={place} {...on} />
        </g>
      </svg>
      <svg className="scenery-night" viewBox={viewBox} preserveAspectRatio="xMidYMid slice">
        {place !== 'house' && (
          <Scatter on={on} every={24} y={[0.01, place === 'sky' ? 0.62 : 0.22]} size={[0.4, 1.1]}>
            {(i) => (
              <PaintedShape
                d={i % 4 ? oval(0, 0, 2.6) : 'M0-11q1 10 11 11q-10 1-11 11q-1-10-11-11q10-1 11-11z'}
                fill="lamp"
              />
            )}
          </Scatter>
        )}
        {/* The land once more, with only its windows showing. */}
        {night && <use href={`#${id}`} className="scenery-lights" />}
      </svg>
    </span>
  )
})
