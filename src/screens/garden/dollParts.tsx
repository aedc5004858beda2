import type { ReactElement } from 'react'
import { oval, PaintedLine, PaintedShape } from '../../practice/scenery/brushes'

interface Part {
  /** Where a ring is drawn to show it. */
  readonly at: readonly [x: number, y: number]
  readonly shape: ReactElement
  /** What the doll has until she writes it, so that it never looks maimed. */
  readonly before?: ReactElement
  readonly behind?: true
}

/** Draws what is given on the left, and its mirror image on the right. */
const pair = (left: ReactElement): ReactElement => (
  <>
    {left}
    <g transform="scale(-1 1)">{left}</g>
  </>
)

/** By the picture of the word that brings each, in the order in which they are painted. Model-drawn. */
export const DOLL_PARTS: Readonly<Record<string, Part | undefined>> = {
  foot: {
    at: [-17, 121],
    behind: true,
    shape: pair(
      <>
        <PaintedLine d="M-11 98v22" stroke="doll-shade" width={8} />
        <PaintedShape d={oval(-17, 122, 13, 5.5)} fill="doll-shade" />
        <PaintedLine d="M-29 119h0m4-2.5h0m5-1h0" stroke="doll-shade" width={5} />
      </>,
    ),
  },
  'raised-hand': {
    at: [-35, 73],
    behind: true,
    shape: pair(
      <>
        <PaintedLine d="M-22 84q-11 2-13-8" stroke="doll-shade" width={6} />
        <PaintedLine d="M-35 75l-8-2m8 2-6-7m6 7-2-10m2 10 3-9m-3 9 7-3" stroke="doll-shade" width={3.6} />
        <PaintedShape d={oval(-35, 75, 5)} fill="doll-shade" />
      </>,
    ),
  },
  ear: {
    at: [-33, 42],
    behind: true,
    shape: pair(
      <>
        <PaintedShape d={oval(-33, 42, 9.5, 11)} fill="doll-shade" />
        <PaintedLine d="M-34 37q-6 2-3 9" stroke="red" width={2.4} />
      </>,
    ),
  },
  hair: {
    at: [0, 12],
    shape: (
      <PaintedLine
        d="M0 19q-5-8 0-15M-8 20q-8-4-7-13M8 20q8-4 7-13M-15 23q-8-1-10-8M15 23q8-1 10-8"
        stroke="bark-shade"
        width={5}
      />
    ),
  },
  'smiling-face': { at: [-21, 53], shape: pair(<PaintedShape d={oval(-21, 53, 6, 5)} fill="red" />) },
  eye: {
    at: [-10, 36],
    before: pair(<PaintedLine d="M-15 38q5 5 10 0" stroke="ink" width={2.2} />),
    shape: (
      <>
        <PaintedShape d={oval(-10, 36, 8.5, 9.5) + oval(10, 36, 8.5, 9.5)} fill="white" />
        <PaintedShape d={oval(-8, 38, 4.2) + oval(8, 35, 4.2)} fill="ink" />
      </>
    ),
  },
  mouth: {
    at: [0, 60],
    before: <PaintedLine d="M-5 55q5 4 10 0" stroke="ink" width={2.2} />,
    shape: (
      <>
        <PaintedShape d="M-13 54q13 4 26 0q-1 15-13 15t-13-15z" fill="ink" />
        <PaintedShape d="M-7 67q7-8 14 0q-7 4-14 0z" fill="red" />
      </>
    ),
  },
  tooth: { at: [0, 59], shape: <PaintedShape d="M-5.5 55.6h5v6.5h-5zM.5 55.6h5v6.5h-5z" fill="white" /> },
  nose: { at: [0, 48], shape: <PaintedShape d={oval(0, 48, 6, 5)} fill="orange" /> },
}
