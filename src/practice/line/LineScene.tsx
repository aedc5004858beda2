import { Fragment, useMemo, type ReactElement, type ReactNode } from 'react'
import { Layer } from '../../board/Layer'
import { pathOf } from '../../geometry/pathOf'
import type { Polyline } from '../../geometry/point'
import { respace } from '../../geometry/polyline'
import type { Line } from '../../learning/lines/families'
import type { Following } from '../../learning/lines/following'
import { wordOf } from '../../words/words'
import { Made } from './Made'
import { Rider } from './Rider'
import { castOf, type Cast } from './scenes'
import './LineScene.css'

/** The road is drawn narrower than her reach, so that ink on its edge is still on it. */
const ROAD = 1.5
/** The rider stops this far short of what it has come to. */
const SHORT_OF_GOAL = 19

const SPROUT = 'め2'

interface Props {
  line: Line
  routes: Following['routes']
  /** Her ink, which lies over what it has made and under the players. */
  children?: ReactNode
}

const cutShort = (line: Polyline): Polyline => respace(line, 1).slice(0, -SHORT_OF_GOAL)

function Players({ cast, guide, route }: { cast: Cast; guide: Polyline; route?: Polyline }): ReactElement {
  const { makes, rider, goal } = cast
  const way = route ?? guide
  // A cloud and a boat stay where they are: the one makes its flower grow, the other hauls its fish in.
  const stays = makes === 'rain' || makes === 'rod'
  const there = useMemo(() => (goal ? cutShort(way) : way), [way, goal])
  const hauled = makes === 'rod' ? way : guide
  const back = useMemo(() => cutShort([...hauled].reverse()), [hauled])
  const shown = makes === 'rain' && !route ? wordOf(SPROUT) : goal
  return (
    <>
      {shown && (
        <Rider
          key={shown.text}
          word={shown}
          line={back}
          goes={makes === 'rod' && Boolean(route)}
          className={route ? 'line-goal line-glad' : 'line-goal'}
        />
      )}
      {rider && <Rider word={rider} line={stays ? guide : there} goes={!stays && Boolean(route)} />}
    </>
  )
}

/** A line's road and players, and what each guide has made once she has drawn it. */
export function LineScene({ line, routes, children }: Props): ReactElement {
  const { guides, deadEnds = [], reach, family } = line
  const { makes } = castOf(line)
  const width = reach * ROAD * (family === 'maze' ? 1.4 : 1)
  return (
    <div className={`layer line-scene line-${family}`}>
      <Layer>
        {deadEnds.map((road, at) => (
          <path key={at} className="line-road" d={pathOf(road)} strokeWidth={width} />
        ))}
        {guides.map((guide, at) => (
          <Fragment key={at}>
            <path
              className={routes[at] ? 'line-road line-drawn' : 'line-road'}
              data-testid="line-guide"
              d={pathOf(guide)}
              strokeWidth={width}
            />
            {routes[at] && <Made makes={makes} line={routes[at]} />}
          </Fragment>
        ))}
      </Layer>
      {children}
      {guides.map((guide, at) => (
        <Players key={at} cast={castOf(line, at)} guide={guide} route={routes[at]} />
      ))}
    </div>
  )
}
