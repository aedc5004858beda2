import type { ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { Group } from '../../garden/places/groups'
import type { GardenPage } from '../../garden/places/pages'
import { PLACES, type Place } from '../../garden/places/places'
import type { Season } from '../../garden/places/seasons'
import { isBodyPart, textsOf } from '../../garden/things/thing'
import { FigureInRow } from '../../practice/stage/FigureInRow'
import { useFigures } from '../../practice/stage/useFigures'
import { shownFigure } from '../../stage/figure'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import { spellingOf } from '../../words/word'
import { Snail } from '../../ui/pictures/Snail'
import { Scenery } from '../../practice/scenery/Scenery'
import { SkySpecks } from '../../practice/scenery/Specks'
import './Places.css'

const PEEKING = 3

interface Props {
  season: Season
  /** The things that she has yet to see here, the latest first. */
  unseen: readonly string[]
}

interface PlacesProps extends Props {
  groups: readonly Group[]
  onVisit: (place: Place) => void
}

export const NewMark = (): ReactElement => (
  <span className="new-mark" data-testid="new-mark">
    <Picture name="glowing-star" />
  </span>
)

interface PostcardProps extends Props {
  place: Place
  /** Those who live there. */
  texts: readonly string[]
  /** For one page of the place: its scenery, and its name for a screen reader. */
  page?: { readonly number: number; readonly label: string }
  here?: boolean
  onPress: () => void
}

/** A picture postcard of a place or a page, with a few of those who live there, the new ones first. */
function Postcard({ place, texts, page, season, unseen, here, onPress }: PostcardProps): ReactElement {
  const news = unseen.filter((text) => texts.includes(text))
  // Some may have nothing to show.
  const first = [...new Set([...news, ...texts.slice(0, 3 * PEEKING)])].filter(
    (text) => page ?? !isBodyPart(text),
  )
  const hers = useFigures(first)
  const figures = first.map((text) => shownFigure(hers, text)).filter(({ isUndrawn }) => !isUndrawn)
  return (
    <Button
      ref={here === false ? undefined : CHOICES.ref}
      shape="tile"
      className="postcard"
      label={page?.label}
      data-testid={page && 'page-card'}
      aria-current={here}
      autoFocus={here ?? true}
      onPress={onPress}
    >
      <span className="postcard-view">
        <Scenery place={place.id} season={season} page={page?.number ?? 0} w={760} h={560} />
        {figures.slice(0, page ? 2 * PEEKING : PEEKING).map((figure) => (
          <FigureInRow key={figure.thing} figure={figure} />
        ))}
      </span>
      {!page && <span className="postcard-name">{place.name}</span>}
      {news.length > 0 && <NewMark />}
    </Button>
  )
}

function PlaceCard({
  place,
  groups,
  onVisit,
  ...props
}: PlacesProps & { place: Place; here?: boolean }): ReactElement {
  const texts = groups.flatMap((group) => (group.place === place ? [...group.texts, ...group.parts] : []))
  return <Postcard {...props} {...{ place, texts }} onPress={() => onVisit(place)} />
}

/** Every open place, and a blank card for each one still to come. */
export function PlaceMap({ current, ...props }: PlacesProps & { current: Place }): ReactElement {
  return (
    <div className="places places-map" role="group" aria-label="ちず">
      {PLACES.map((place) =>
        props.groups.some((group) => group.place === place) ? (
          <PlaceCard key={place.id} {...props} place={place} here={place === current} />
        ) : (
          <span key={place.id} className="postcard postcard-blank" aria-hidden="true">
            ？
          </span>
        ),
      )}
    </div>
  )
}

interface PagesProps extends Props {
  pages: readonly GardenPage[]
  current: GardenPage
  onVisit: (page: GardenPage) => void
}

/** The pages of a place that has several. */
export function PageMap({ pages, current, onVisit, ...props }: PagesProps): ReactElement {
  const { place } = current
  return (
    <div
      className="places places-map places-pages"
      data-count={pages.length}
      role="group"
      aria-label={place.name}
    >
      {pages.map((page) => {
        const texts = page.things.flatMap(textsOf)
        const label = `${place.name}（${texts.slice(0, PEEKING).map(spellingOf).join(' ')}）`
        return (
          <Postcard
            key={page.id}
            {...props}
            {...{ place, texts }}
            page={{ number: page.number, label }}
            here={page === current}
            onPress={() => onVisit(page)}
          />
        )
      })}
    </div>
  )
}

export function NewPlace(props: PlacesProps & { place: Place }): ReactElement {
  return (
    <div className="places places-new" data-testid="new-place">
      <SkySpecks sky="sunshine" />
      <p role="status">
        <Snail mood="happy" />
        あたらしい ばしょ！
      </p>
      <PlaceCard {...props} />
    </div>
  )
}
