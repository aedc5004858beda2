// Places that only the stage has. Each keeps its foreground clear, since that is where they act.
import type { ReactElement } from 'react'
import {
  At,
  bright,
  Ground,
  oval,
  PaintedLine,
  PaintedShape,
  ridge,
  Scatter,
  times,
  type Backdrop,
} from '../scenery/brushes'
import { Fence, Lighthouse } from '../scenery/buildings'
import { Hills, Lawn, Mountain, Pine, Tree, Verge } from '../scenery/nature'

interface Props {
  on: Backdrop
}

export function Meadow({ on }: Props): ReactElement {
  return (
    <>
      <g transform={`translate(0 ${0.15 * on.h})`}>
        <Hills on={on} />
      </g>
      <Lawn on={on} top={0.59} />
      <At on={on} x={0.96} y={0.62} size={0.85}>
        <Tree />
      </At>
    </>
  )
}

export function Mountains({ on }: Props): ReactElement {
  const peaks = [
    [0.14, 1.1],
    [0.88, 1.25],
    [0.5, 1.75],
  ] as const
  return (
    <>
      {peaks.map(([x, size]) => (
        <At key={x} on={on} x={x} y={0.66} size={size}>
          <Mountain />
        </At>
      ))}
      <Ground on={on} heights={[0.55, 0.64, 0.66, 0.63, 0.54]} fill="hill" />
      <Scatter on={on} every={90} y={[0.67, 0.7]} size={[0.45, 0.8]}>
        {() => <Pine />}
      </Scatter>
      <Lawn on={on} top={0.7} />
    </>
  )
}

function Ripples({ on, y }: Props & { y: readonly [number, number] }): ReactElement {
  return (
    <Scatter on={on} every={45} y={y}>
      {() => <PaintedLine d="M-18 0q9 6 18 0q9 6 18 0" stroke="white" width={3} />}
    </Scatter>
  )
}

export function Seaside({ on }: Props): ReactElement {
  const shore = [0.8, 0.77, 0.81, 0.78, 0.81, 0.77]
  return (
    <>
      <At on={on} x={0.36} y={0.322} size={0.7}>
        <g transform="translate(0 -22)">
          <Lighthouse />
        </g>
        <PaintedShape d="M-130 4q30-34 110-32t140 32z" fill="far" />
      </At>
      <Ground on={on} heights={[0.32, 0.32]} fill="water-deep" />
      <Ground on={on} heights={[0.42, 0.4, 0.43, 0.41]} fill="water" />
      <Ripples on={on} y={[0.36, 0.72]} />
      <PaintedLine d={ridge(on, shore)} stroke="white" width={26} />
      <Ground on={on} heights={shore} fill="sand" />
      <Scatter on={on} every={80} y={[0.86, 0.98]}>
        {(i) => <PaintedShape d="M0 0l-10-9q10-12 20 0z" fill={i % 2 ? 'sand-shade' : bright(i)} />}
      </Scatter>
    </>
  )
}

export function River({ on }: Props): ReactElement {
  const course = ridge(on, [0.62, 0.67, 0.64, 0.68, 0.63])
  return (
    <>
      <Hills on={on} />
      <Lawn on={on} top={0.43} />
      <PaintedLine d={course} stroke="sand" width={0.27 * on.h} />
      <PaintedLine d={course} stroke="water" width={0.23 * on.h} />
      <Ripples on={on} y={[0.6, 0.71]} />
      <Scatter on={on} every={150} y={[0.78, 0.8]}>
        {() => <PaintedShape d={oval(0, 0, 18, 10) + oval(24, 6, 11, 7)} fill="stone" />}
      </Scatter>
    </>
  )
}

export function Underwater({ on }: Props): ReactElement {
  const { w, h } = on
  return (
    <>
      <Ground on={on} heights={[0, 0]} fill="water" />
      <Ground on={on} heights={[0.6, 0.72, 0.64, 0.74, 0.58]} fill="water-deep" opacity={0.5} />
      <PaintedShape
        d={times(4, (i) => `M${(0.14 + i * 0.25) * w} 0h50l20 ${0.85 * h}h-170z`)}
        fill="white"
        opacity={0.16}
      />
      <Scatter on={on} every={95} y={[0.86, 0.88]} size={[0.8, 1.6]}>
        {(i) => (
          <PaintedLine
            d="M0 0q-14-20 0-40t0-40t0-34M18 0q12-16 0-32t2-36"
            stroke={i % 4 ? 'weed' : 'pink'}
            width={9}
          />
        )}
      </Scatter>
      <Ground on={on} heights={[0.83, 0.86, 0.84, 0.85]} fill="sand" />
    </>
  )
}

export function Park({ on }: Props): ReactElement {
  return (
    <>
      <Scatter on={on} every={170} y={[0.53, 0.55]} size={[0.7, 1]}>
        {() => <Tree />}
      </Scatter>
      <Lawn on={on} top={0.54} />
      <Fence on={on} y={0.57} />
      <PaintedShape d={oval(0.5 * on.w, 0.84 * on.h, 0.46 * on.w, 0.18 * on.h)} fill="sand" />
      <At on={on} x={0.2} y={0.68}>
        <PaintedLine d="M-64 0v-120M-30 0v-120M-64-24h34M-64-50h34M-64-76h34" stroke="blue" width={7} />
        <PaintedLine d="M-66-100h40q22 0 40 44t76 50" stroke="yellow" width={14} />
        <PaintedShape d="M-78-118l31-34l31 34z" fill="red" />
      </At>
      <At on={on} x={0.8} y={0.68}>
        <PaintedLine d="M-46-130v100M-14-130v100M14-130v100M46-130v100" stroke="bark" width={3} />
        <PaintedLine d="M-96 0l22-130h148L96 0M-74-130L-62-6M74-130L62-6" stroke="red" width={9} />
        <PaintedLine d="M-50-30h40M10-30h40" stroke="yellow" width={9} />
      </At>
      <Verge on={on} />
    </>
  )
}
