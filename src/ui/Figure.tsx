import { memo, useId, type ReactElement } from 'react'
import type { Ink } from '../geometry/ink'
import { pathOf } from '../geometry/pathOf'
import { BOX } from '../geometry/point'
import type { Colour } from '../words/colours'
import { Picture, pictureUrl } from './Picture'

/** The width of a drawing's line, in its own box. */
export const DRAWN_WEIGHT = 3.6
const CUT_OUT = 9
const LEAST_SIDE = 36

interface Props {
  picture?: string
  /** Hers, shown in place of a picture. */
  drawing?: Ink
  colour?: Colour
  className?: string
}

/** The square that just holds a drawing, which stands on its lower edge. */
function frameOf(drawing: Ink): string {
  const span = (axis: 0 | 1): [number, number] => {
    const values = drawing.flatMap(({ points }) => points.map((point) => point[axis]))
    const low = values.reduce((a, b) => Math.min(a, b), BOX)
    return [low - CUT_OUT / 2, values.reduce((a, b) => Math.max(a, b), 0) + CUT_OUT / 2]
  }
  const [[left, right], [top, bottom]] = [span(0), span(1)]
  const side = Math.max(LEAST_SIDE, right - left, bottom - top)
  return `${(left + right - side) / 2} ${bottom - side} ${side} ${side}`
}

/** A thing as she has made it: its picture, perhaps in another colour, or her drawing, cut out like a sticker. */
export const Figure = memo(function Figure({
  picture = '',
  drawing,
  colour,
  className,
}: Props): ReactElement {
  const id = useId()
  if (!drawing && !colour) return <Picture name={picture} className={className} />
  const tint = colour && `var(--tint-${colour})`
  if (drawing) {
    const paths = drawing.map(({ points }) => pathOf(points))
    return (
      <svg
        className={className}
        viewBox={frameOf(drawing)}
        aria-hidden="true"
        fill="none"
        strokeLinecap="round"
        strokeLinejoin="round"
      >
        {paths.map((path, at) => (
          <path
            key={at}
            d={path}
            fill="var(--paper-light)"
            stroke="var(--paper-light)"
            strokeWidth={CUT_OUT}
          />
        ))}
        {drawing.map(({ crayon }, at) => (
          <path
            key={at}
            d={paths[at]}
            stroke={tint ?? `var(--crayon-${crayon})`}
            strokeWidth={DRAWN_WEIGHT}
          />
        ))}
      </svg>
    )
  }
  // Its greys, lightened so that only eyes and outlines stay dark, times the colour.
  const greys = { type: 'table', tableValues: '0.05 0.4 0.76 0.9 0.97 1' }
  return (
    <svg className={className} viewBox="0 0 100 100" aria-hidden="true" data-colour={colour}>
      <filter id={id} colorInterpolationFilters="sRGB">
        <feColorMatrix type="saturate" values="0" />
        <feComponentTransfer result="greys">
          <feFuncR {...greys} />
          <feFuncG {...greys} />
          <feFuncB {...greys} />
        </feComponentTransfer>
        <feFlood style={{ floodColor: tint }} />
        <feComposite in2="greys" operator="arithmetic" k1="1" />
      </filter>
      <image href={pictureUrl(picture)} width="100" height="100" filter={`url(#${id})`} />
    </svg>
  )
})
