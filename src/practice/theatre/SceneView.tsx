import { memo, type ComponentType, type ReactElement } from 'react'
import type { PlaceId } from '../../garden/places/places'
import type { Season } from '../../garden/places/seasons'
import type { Scene, ScenePlace, Weather } from '../../paper/stage/scenes'
import type { Backdrop } from '../scenery/brushes'
import { Scenery } from '../scenery/Scenery'
import { isSky, SkySpecks } from '../scenery/Specks'
import { Meadow, Mountains, Park, River, Seaside, Underwater } from './lands'
import './SceneView.css'

/** A place of the garden's, or its sky over a land of the stage's own. */
const PAINTED: Record<ScenePlace, { place: PlaceId; land?: ComponentType<{ on: Backdrop }> }> = {
  meadow: { place: 'garden', land: Meadow },
  seaside: { place: 'sea', land: Seaside },
  underwater: { place: 'forest', land: Underwater },
  river: { place: 'garden', land: River },
  mountains: { place: 'garden', land: Mountains },
  park: { place: 'garden', land: Park },
  forest: { place: 'forest' },
  town: { place: 'town' },
  sky: { place: 'sky' },
  house: { place: 'house' },
  farm: { place: 'farm' },
  savanna: { place: 'savanna' },
}

/** The calendar has no say, so that a stage looks the same whenever it is seen. */
const SEASONS: Partial<Record<Weather, Season>> = { snow: 'winter', petals: 'spring', leaves: 'autumn' }
const INDOORS: readonly ScenePlace[] = ['house', 'underwater']
/** The least width and height that the scenery is painted for, in its own units. */
const LEAST = { w: 680, h: 520 }

/** Fills its positioned parent, which is `aspect` times as wide as high. */
export const SceneView = memo(function SceneView({
  scene,
  aspect,
}: {
  scene: Scene
  aspect: number
}): ReactElement {
  const { place, isNight, weather } = scene
  const h = Math.round(Math.max(LEAST.h, LEAST.w / aspect))
  return (
    <span
      className="scene-view"
      data-testid="scene"
      data-place={place}
      data-night={isNight}
      data-weather={weather}
    >
      <Scenery
        key={place}
        {...PAINTED[place]}
        season={(weather && SEASONS[weather]) ?? 'summer'}
        page={0}
        w={Math.round(h * aspect)}
        h={h}
        night={isNight}
        rainbow={weather === 'rainbow'}
      />
      {weather && isSky(weather) && !INDOORS.includes(place) && (
        <span className="scenery scene-weather">
          <SkySpecks sky={weather} />
        </span>
      )}
    </span>
  )
})
