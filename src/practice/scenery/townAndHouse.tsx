import type { ReactElement } from 'react'
import {
  At,
  bright,
  Ground,
  PaintedLine,
  oval,
  Scatter,
  PaintedShape,
  slab,
  Tappable,
  times,
  type Backdrop,
} from './brushes'
import { Bunting, Townhouse } from './buildings'
import { Bush, Lawn, Tree, Verge } from './nature'

export function TownScene({ on }: { on: Backdrop }): ReactElement {
  const { w, h } = on
  const band = (top: number, bottom: number): string => `M0 ${top * h}H${w}V${bottom * h}H0z`
  const stripes = Math.round((0.115 * h) / 26)
  const stripe = (0.115 * h) / stripes
  const rail = 0.548 * h
  return (
    <>
      <Scatter on={on} every={80} y={[0.39, 0.39]} size={[0.7, 1.35]}>
        {() => <PaintedShape d={slab(-34, -170, 68, 180, 8)} fill="mountain" opacity={0.4} />}
      </Scatter>
      <Lawn on={on} top={0.37} />
      <Scatter on={on} every={135} y={[0.375, 0.38]} size={[0.85, 1]}>
        {(i) =>
          i % 4 === 2 ? (
            <g transform="scale(.62)">
              <Tappable as="tree">
                <Tree />
              </Tappable>
            </g>
          ) : (
            <Tappable as="shop">
              <Townhouse index={i + on.page} />
            </Tappable>
          )
        }
      </Scatter>
      <PaintedShape d={band(0.38, 0.48)} fill="cream" />
      <PaintedLine
        d={times(w / 60, (i) => `M${i * 60 + 20} ${0.385 * h}l-12 ${0.09 * h}`) + `M0 ${0.43 * h}H${w}`}
        stroke="peach"
        width={2.5}
      />
      <PaintedShape d={`M0 ${rail - 26}H${w}v44H0z`} fill="sand-shade" />
      <PaintedLine d={times(w / 30, (i) => `M${i * 30 + 8} ${rail - 19}l-6 30`)} stroke="bark" width={8} />
      <PaintedLine d={`M0 ${rail - 13}H${w}M0 ${rail + 4}H${w}`} stroke="white" width={4} />
      <PaintedShape d={band(0.607, 0.758)} fill="cream" />
      <PaintedShape d={band(0.62, 0.745)} fill="road" />
      <PaintedLine
        d={`M0 ${0.675 * h}H${0.7 * w - 24}M${0.7 * w + 130} ${0.675 * h}H${w}`}
        stroke="white"
        width={5}
        dash="40 38"
      />
      <PaintedShape
        d={times(stripes, (i) => slab(0.7 * w, 0.632 * h + i * stripe, 100, stripe * 0.55))}
        fill="white"
        opacity={0.8}
      />
      <Verge on={on} />
    </>
  )
}

export function HouseScene({ on }: { on: Backdrop }): ReactElement {
  const { w, h } = on
  const wall = 0.47 * h
  const dye = bright(on.page * 2 + 4)
  return (
    <>
      <PaintedShape d={`M0 0H${w}V${wall}H0z`} fill="cream" />
      <PaintedShape d={times(w / 80, (i) => `M${i * 80} 0h40V${wall}h-40z`)} fill={dye} opacity={0.13} />
      <At on={on} x={0.3} y={0.39} size={Math.min(1.15, w / 850)}>
        <Tappable as="window">
          <path className="scenery-view" d={slab(-110, -170, 220, 170)} />
        </Tappable>
        <PaintedShape d="M-110 0v-44q60-26 120-4t100-8V0z" fill="hill" />
        <g transform="translate(44 -22) scale(.5)">
          <Tree />
        </g>
        <g transform="translate(-44 -4) scale(.6)">
          <Bush />
        </g>
        <PaintedLine d="M-110 0v-170h220V0zM0 0v-170M-110-86h220" stroke="white" width={9} />
        <PaintedShape
          d="M-134-180h70q-4 80-48 116q12 30 8 70h-30zM134-180h-70q4 80 48 116q-12 30-8 70h30z"
          fill={dye}
        />
        <PaintedLine d="M-144-182h288M-126 6h252" stroke="wood-shade" width={10} />
      </At>
      <Bunting on={on} y={0.03} />
      <PaintedLine
        d={`M${0.66 * w} ${0.34 * h}v30l26-26M${0.92 * w} ${0.34 * h}v30l-26-26`}
        stroke="bark"
        width={6}
      />
      <PaintedShape d={slab(0.6 * w, 0.34 * h - 4, 0.38 * w, 14, 6)} fill="wood-shade" />
      <Ground on={on} heights={[0.47, 0.47]} fill="wood" />
      <PaintedLine
        d={times(
          (h - wall) / 56,
          (row) =>
            `M0 ${wall + row * 56}H${w}` +
            times(w / 260, (i) => `M${i * 260 + ((row * 97) % 260)} ${wall + row * 56}v56`),
        )}
        stroke="wood-shade"
        width={2}
      />
      <PaintedShape d={`M0 ${wall - 18}H${w}v20H0z`} fill="white" />
      <PaintedShape d={oval(0.5 * w, 0.74 * h, 0.45 * w, 0.2 * h)} fill="cream" />
      <PaintedShape d={oval(0.5 * w, 0.74 * h, 0.45 * w, 0.2 * h)} fill={dye} opacity={0.45} />
      <PaintedShape d={oval(0.5 * w, 0.74 * h, 0.33 * w, 0.14 * h)} fill="cream" opacity={0.6} />
      <PaintedLine
        d={oval(0.5 * w, 0.74 * h, 0.45 * w - 18, 0.2 * h - 16)}
        stroke="white"
        width={5}
        dash="2 16"
      />
    </>
  )
}
