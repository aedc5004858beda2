import { memo, useId, type ReactElement } from 'react'
import { fillsOf, linesOf } from '../../geometry/colouring'
import type { Ink } from '../../geometry/ink'
import { pathOf } from '../../geometry/pathOf'
import { CUT_OUT, frameOf } from '../../stage/cutOut'
import { TINT_CURVE } from '../../stage/tint'
import type { Colour } from '../../words/colours'
import { StrokeView } from '../letters/InkView'
import { Picture, pictureUrl } from './Picture'

/** The width of a drawing's line, in its own box. */
export const DRAWN_WEIGHT = 3.6

interface Props {
  picture?: string
  /** Hers, shown in place of a picture. */
  drawing?: Ink
  colour?: Colour
  className?: string
}

/** One picture, perhaps in another colour, or one drawing, cut out like a sticker. `FigureView` adds the rest of a look. */
export const Sticker = memo(function Sticker({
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
    const fills = fillsOf(drawing)
    const { x, y, side } = frameOf(drawing)
    return (
      <svg
        className={className}
        viewBox={`${x} ${y} ${side} ${side}`}
        data-colour={colour}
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
        {/* A tint takes the paint if there is any, or the lines would be lost in it. */}
        {[...fills, ...linesOf(drawing)].map((stroke, at) => (
          <StrokeView
            key={at}
            stroke={stroke}
            weight={DRAWN_WEIGHT}
            colour={stroke.fill || fills.length === 0 ? tint : undefined}
          />
        ))}
      </svg>
    )
  }
  const greys = { type: 'table', tableValues: TINT_CURVE.join(' ') }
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
