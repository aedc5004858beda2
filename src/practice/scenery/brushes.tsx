import type { ReactElement, ReactNode } from 'react'
import { seeded } from '../../geometry/chance'
import type { Landmark } from '../../garden/places/landmarks'
import type { Season } from '../../garden/places/seasons'

/** What a place is painted on. A thing is 100 tall, whatever the shape of the screen. */
export interface Backdrop {
  readonly w: number
  readonly h: number
  readonly season: Season
  /** Which page of its place this is: each is a little different. */
  readonly page: number
}

/** Names a paint of palette.css. */
export const paint = (name: string): string => `var(--paint-${name})`

export function PaintedShape({
  d,
  fill,
  opacity,
}: {
  d: string
  fill: string
  opacity?: number
}): ReactElement {
  return <path d={d} fill={paint(fill)} opacity={opacity} />
}

export function PaintedLine(props: {
  d: string
  stroke: string
  width: number
  dash?: string
}): ReactElement {
  return (
    <path
      d={props.d}
      fill="none"
      stroke={paint(props.stroke)}
      strokeWidth={props.width}
      strokeDasharray={props.dash}
    />
  )
}

/** Path data for an ellipse, so that many of one paint can be a single element. */
export const oval = (x: number, y: number, rx: number, ry = rx): string =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0z`

/** Path data for a box with round corners. */
export const slab = (x: number, y: number, w: number, h: number, r = 4): string =>
  `M${x + r} ${y}h${w - 2 * r}q${r} 0 ${r} ${r}v${h - 2 * r}q0 ${r} ${-r} ${r}h${2 * r - w}q${-r} 0 ${-r} ${-r}v${2 * r - h}q0 ${-r} ${r} ${-r}z`

/** A smooth line from edge to edge through heights given as shares of the backdrop. */
export function ridge({ w, h }: Backdrop, heights: readonly number[]): string {
  const gap = w / (heights.length - 1)
  return heights
    .map((y, i) =>
      i === 0
        ? `M0 ${y * h}`
        : `C${(i - 0.5) * gap} ${(heights[i - 1] ?? y) * h} ${(i - 0.5) * gap} ${y * h} ${i * gap} ${y * h}`,
    )
    .join('')
}

/** Everything below a ridge. */
export function Ground(props: {
  on: Backdrop
  heights: readonly number[]
  fill: string
  opacity?: number
}): ReactElement {
  return (
    <PaintedShape
      d={`${ridge(props.on, props.heights)}V${props.on.h}H0z`}
      fill={props.fill}
      opacity={props.opacity}
    />
  )
}

/** Marks what answers a tap in the garden. Within it, `data-answers` marks the door or the sails. */
export function Tappable({ as, children }: { as: Landmark; children: ReactNode }): ReactElement {
  return <g data-landmark={as}>{children}</g>
}

/** Stands a drawing, whose feet are at its origin, at shares of the backdrop. It is never stretched. */
export function At(props: {
  on: Backdrop
  x: number
  y: number
  size?: number
  children: ReactNode
}): ReactElement {
  const { on, x, y, size = 1 } = props
  return <g transform={`translate(${x * on.w} ${y * on.h}) scale(${size})`}>{props.children}</g>
}

interface ScatterProps {
  readonly on: Backdrop
  /** The distance between neighbours, so that a wider screen gets more. */
  readonly every: number
  readonly y: readonly [number, number]
  readonly size?: readonly [number, number]
  readonly children: (index: number) => ReactNode
}

/** Repeats a drawing across the sheet, unevenly, and the same way on every visit. */
export function Scatter({ on, every, y, size = [0.8, 1.2], children }: ScatterProps): ReactElement {
  const chance = seeded(`${on.page} ${every} ${y[0]}`)
  const within = ([low, high]: readonly [number, number]): number => low + chance() * (high - low)
  const count = Math.ceil(on.w / every)
  const spots = Array.from({ length: count }, (_, index) => ({
    index,
    x: (index + within([0.2, 0.8])) / count,
    y: within(y),
    size: within(size),
  }))
  return (
    <>
      {spots
        .sort((a, b) => a.y - b.y)
        .map(({ index, ...spot }) => (
          <At key={index} on={on} {...spot}>
            {children(index)}
          </At>
        ))}
    </>
  )
}

const BRIGHTS = ['red', 'yellow', 'blue', 'pink', 'green', 'orange', 'purple']
export const bright = (index: number): string => BRIGHTS[index % BRIGHTS.length] ?? 'red'

/** Joins the path data that `draw` gives for 0, 1, 2 … */
export const times = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: Math.ceil(count) }, (_, index) => draw(index)).join('')
