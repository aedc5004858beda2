import type { ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { Group } from '../../garden/places/groups'
import { PLACES, type Place } from '../../garden/places/places'
import type { Season } from '../../garden/places/seasons'
import { isBodyPart } from '../../garden/things/thing'
import { FigureInRow } from '../../practice/stage/FigureInRow'
import { useFigures } from '../../practice/stage/useFigures'
import { shownFigure } from '../../stage/figure'
import { Button } from '../../ui/buttons/Button'
import { Snail } from '../../ui/pictures/Snail'
import { Scenery } from '../../practice/scenery/Scenery'
import { SkySpecks } from '../../practice/scenery/Specks'
import './Places.css'

const PEEKING = 3

interface Props {
  groups: readonly Group[]
  season: Season
  onVisit: (place: Place) => void
}

/** A picture postcard of a place, with a few of those who live there. */
function Postcard({
  place,
  groups,
  season,
  onVisit,
  here,
}: Props & { place: Place; here?: boolean }): ReactElement {
  const texts = groups.find((group) => group.place === place)?.texts ?? []
  // Some may have nothing to show.
  const first = texts.filter((text) => !isBodyPart(text)).slice(0, 3 * PEEKING)
  const hers = useFigures(first)
  const figures = first.map((text) => shownFigure(hers, text)).filter(({ isUndrawn }) => !isUndrawn)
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
        props.groups.some((group) => group.place === place) ? (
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
