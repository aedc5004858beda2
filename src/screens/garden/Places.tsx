import type { ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { GardenPage } from '../../garden/places/pages'
import { PLACES, type Place } from '../../garden/places/places'
import type { Season } from '../../garden/places/seasons'
import { FigureInRow } from '../../practice/stage/FigureInRow'
import { Button } from '../../ui/buttons/Button'
import { Snail } from '../../ui/pictures/Snail'
import { Scenery } from './scenery/Scenery'
import { SkySpecks } from './Specks'
import './Places.css'

const PEEKING = 3

interface Props {
  pages: readonly GardenPage[]
  season: Season
  onVisit: (place: Place) => void
}

/** A picture postcard of a place, with a few of those who live there. */
function Postcard({
  place,
  pages,
  season,
  onVisit,
  here,
}: Props & { place: Place; here?: boolean }): ReactElement {
  const figures = pages.flatMap((page) =>
    page.place === place
      ? page.things.flatMap(({ figure, parts }) => (figure.isUndrawn || parts ? [] : figure))
      : [],
  )
  return (
    <Button
      ref={here === false ? undefined : CHOICES.ref}
      shape="tile"
      className="postcard"
      aria-current={here}
      autoFocus={here ?? true}
      onPress={() => onVisit(place)}
    >
      <span className="postcard-view">
        <Scenery place={place.id} season={season} page={0} w={760} h={560} />
        {figures.slice(0, PEEKING).map((figure) => (
          <FigureInRow key={figure.thing} figure={figure} />
        ))}
      </span>
      <span className="postcard-name">{place.name}</span>
    </Button>
  )
}

/** Every open place, and a blank card for each one still to come. */
export function PlaceMap({ current, ...props }: Props & { current: Place }): ReactElement {
  return (
    <div className="places places-map" role="group" aria-label="ちず">
      {PLACES.map((place) =>
        props.pages.some((page) => page.place === place) ? (
          <Postcard key={place.id} {...props} place={place} here={place === current} />
        ) : (
          <span key={place.id} className="postcard postcard-blank" aria-hidden="true">
            ？
          </span>
        ),
      )}
    </div>
  )
}

export function NewPlace({ place, ...props }: Props & { place: Place }): ReactElement {
  return (
    <div className="places places-new" data-testid="new-place">
      <SkySpecks sky="sunshine" />
      <p role="status">
        <Snail mood="happy" />
        あたらしい ばしょ！
      </p>
      <Postcard {...props} place={place} />
    </div>
  )
}
