import type { ReactElement } from 'react'
import {
  At,
  bright,
  Ground,
  PaintedLine,
  oval,
  paint,
  Scatter,
  PaintedShape,
  Tappable,
  times,
  type Backdrop,
} from './brushes'
import { Lighthouse } from './buildings'

function Palm(): ReactElement {
  return (
    <>
      <PaintedLine d="M0 0q-2-70 22-122" stroke="bark" width={13} />
      {[-75, -30, 15, 60, 105].map((angle) => (
        <g key={angle} transform={`translate(22 -122) rotate(${angle - 15}) scale(${angle < 15 ? -1 : 1} 1)`}>
          <PaintedShape d="M0 0Q-22-52 22-76Q20-34 0 0z" fill={angle % 2 ? 'pine' : 'weed'} />
        </g>
      ))}
      <PaintedShape d={oval(15, -115, 7) + oval(29, -114, 7)} fill="bark-shade" />
    </>
  )
}

function SeaFloorPlant({ index }: { index: number }): ReactElement {
  if (index % 3 === 1) {
    const coral = 'M0 0v-62M0-18q-24-2-24-30M0-28q22-2 22-28M-22-36q-12 0-15-12M20-42q12 0 15-10'
    return <PaintedLine d={coral} stroke={index % 2 ? 'pink' : 'orange'} width={10} />
  }
  return <PaintedLine d="M0 0q-14-20 0-40t0-40t0-34M18 0q12-16 0-32t2-36" stroke="weed" width={9} />
}

export function SeaScene({ on }: { on: Backdrop }): ReactElement {
  const { w, h } = on
  const waves = (y: number, shift: number): string =>
    `M${-shift} ${y * h}${times(w / 70 + 1, () => 'q35 20 70 0')}`
  return (
    <>
      <linearGradient id="sea-depth" x2="0" y2="1">
        <stop stopColor={paint('water-light')} />
        <stop offset="1" stopColor={paint('water-deep')} />
      </linearGradient>
      <At on={on} x={0.86} y={0.352} size={0.8}>
        <g transform="translate(0 -22)">
          <Tappable as="lighthouse">
            <Lighthouse />
          </Tappable>
        </g>
        <PaintedShape d="M-110 4q30-34 100-32t130 32z" fill="far" />
      </At>
      <Ground on={on} heights={[0.35, 0.35]} fill="water" />
      <Tappable as="waves">
        <rect x={0.52 * w} y={0.37 * h} width={0.46 * w} height={0.15 * h} fill={paint('water')} />
      </Tappable>
      <Scatter on={on} every={60} y={[0.365, 0.47]}>
        {() => <PaintedLine d="M-14 0q7 5 14 0q7 5 14 0" stroke="water-light" width={3} />}
      </Scatter>
      <PaintedShape
        d={`M0 ${0.34 * h}C${0.3 * w} ${0.33 * h} ${0.48 * w} ${0.39 * h} ${0.53 * w} ${0.52 * h}H0z`}
        fill="white"
        opacity={0.7}
      />
      <PaintedShape
        d={`M0 ${0.335 * h}C${0.28 * w} ${0.325 * h} ${0.45 * w} ${0.39 * h} ${0.5 * w} ${0.52 * h}H0z`}
        fill="sand"
      />
      <At on={on} x={0.05} y={0.385} size={1.1}>
        <Tappable as="palm">
          <Palm />
        </Tappable>
      </At>
      <At on={on} x={0.17} y={0.37} size={0.7}>
        <Tappable as="palm">
          <Palm />
        </Tappable>
      </At>
      <path d={`${waves(0.5, 20)}V${h}H0z`} fill="url(#sea-depth)" />
      <PaintedLine d={waves(0.5, 20)} stroke="white" width={7} />
      <PaintedShape
        d={times(4, (i) => `M${(0.14 + i * 0.25) * w} ${0.52 * h}h40l20 ${0.44 * h}h-150z`)}
        fill="white"
        opacity={0.11}
      />
      <Ground on={on} heights={[0.86, 0.92, 0.88, 0.93, 0.85]} fill="water-deep" opacity={0.7} />
      <g opacity={0.75}>
        <Scatter on={on} every={88} y={[0.97, 0.985]} size={[0.6, 1.15]}>
          {(i) => <SeaFloorPlant index={i} />}
        </Scatter>
      </g>
      <Ground on={on} heights={[0.95, 0.965, 0.945, 0.96]} fill="sand" />
      <Scatter on={on} every={75} y={[0.972, 0.992]}>
        {(i) => <PaintedShape d={oval(0, 0, 9, 5)} fill={i % 3 ? 'sand-shade' : bright(i)} />}
      </Scatter>
    </>
  )
}

export const CLOUD = 'M-78 0a26 26 0 0 1 4-52a36 36 0 0 1 62-22a32 32 0 0 1 54 18a28 28 0 1 1 22 56z'

export function SkyScene({ on }: { on: Backdrop }): ReactElement {
  const bank = (y: number, every: number, fill: string): ReactElement => (
    <>
      <Scatter on={on} every={every} y={[y, y + 0.03]} size={[0.8, 1.35]}>
        {() => <PaintedShape d={oval(0, 0, 88, 56)} fill={fill} />}
      </Scatter>
      <Ground on={on} heights={[y + 0.02, y + 0.02]} fill={fill} />
    </>
  )
  return (
    <>
      <Ground on={on} heights={[0, 0]} fill="blue" opacity={0.22} />
      <Scatter on={on} every={260} y={[0.25, 0.62]} size={[0.5, 1]}>
        {() => <PaintedShape d={CLOUD} fill="white" opacity={0.55} />}
      </Scatter>
      <Scatter on={on} every={70} y={[0.05, 0.66]} size={[0.4, 1]}>
        {() => (
          <PaintedShape d="M0-10q1 9 10 10q-9 1-10 10q-1-9-10-10q9-1 10-10z" fill="white" opacity={0.8} />
        )}
      </Scatter>
      <At on={on} x={on.page % 2 ? 0.25 : 0.75} y={0.745}>
        <Tappable as="castle">
          <PaintedShape d="M-70 0v-84h32v30h18v-66h40v66h18v-30h32V0z" fill="cream" />
          <PaintedShape d="M-77-82l23-44l23 44zM31-82l23-44l23 44zM-28-118L0-174l28 56z" fill="purple" />
          <path
            className="scenery-window"
            d={oval(0, -92, 7, 11) + oval(-54, -62, 5, 8) + oval(54, -62, 5, 8)}
          />
        </Tappable>
      </At>
      {bank(0.76, 125, 'peach')}
      {bank(0.8, 110, 'cloud-shade')}
      {bank(0.85, 100, 'white')}
      {bank(1.02, 120, 'cloud-shade')}
    </>
  )
}
