import type { ReactElement } from 'react'
import {
  At,
  bright,
  Ground,
  PaintedLine,
  oval,
  ridge,
  Scatter,
  PaintedShape,
  Tappable,
  times,
  type Backdrop,
} from './brushes'
import { Barn, Bunting, Cottage, Fence, Tent, Windmill } from './buildings'
import { Bush, Hills, Lawn, Mountain, Pine, Pond, Toadstool, Tree, Tuft, Verge } from './nature'

/** On every other page the landmarks change sides. */
const side = (on: Backdrop, x: number): number => (on.page % 2 ? 1 - x : x)

export function GardenScene({ on }: { on: Backdrop }): ReactElement {
  const lane = ridge(on, [0.478, 0.472, 0.484, 0.474])
  return (
    <>
      <At on={on} x={side(on, 0.52)} y={0.39}>
        <Tappable as="mountain">
          <Mountain />
        </Tappable>
      </At>
      <Hills on={on} />
      <Lawn on={on} top={0.43} />
      <At on={on} x={side(on, 0.8)} y={0.425}>
        <Tappable as="house">
          <Cottage roof={bright(on.page * 2)} />
        </Tappable>
      </At>
      <At on={on} x={side(on, 0.95)} y={0.43} size={0.75}>
        <Tappable as="tree">
          <Tree />
        </Tappable>
      </At>
      <At on={on} x={side(on, 0.11)} y={0.43} size={1.2}>
        <Tappable as="tree">
          <Tree />
        </Tappable>
      </At>
      <Fence on={on} y={0.445} fill={on.season === 'winter' ? 'wood' : 'white'} />
      <PaintedLine d={lane} stroke="sand-shade" width={50} />
      <PaintedLine d={lane} stroke="sand" width={42} />
      <Scatter on={on} every={70} y={[0.468, 0.49]}>
        {() => <PaintedShape d={oval(0, 0, 5, 2.5)} fill="sand-shade" />}
      </Scatter>
      <Pond on={on} />
      <Verge on={on} />
    </>
  )
}

export function ForestScene({ on }: { on: Backdrop }): ReactElement {
  const trunk = `M-34 4q16-20 15-90V${-on.h}h38V-86q-1 70 17 90q-36 8-70 0z`
  return (
    <>
      <Ground on={on} heights={[0, 0]} fill="green" opacity={0.25} />
      <g opacity={0.3}>
        <Scatter on={on} every={70} y={[0.42, 0.44]} size={[1.3, 2.1]}>
          {() => <Pine />}
        </Scatter>
      </g>
      <Scatter on={on} every={90} y={[0.435, 0.45]} size={[0.9, 1.4]}>
        {() => <Bush fill="far" />}
      </Scatter>
      <Lawn on={on} top={0.43} />
      <Scatter on={on} every={240} y={[0.45, 0.48]} size={[0.8, 1.25]}>
        {(i) => (
          <>
            <Tappable as={i % 3 === 1 ? 'hollow' : 'trunk'}>
              <PaintedShape d={trunk} fill="bark" />
              <PaintedLine d="M-7-40v-36M8-110v-44M-5-200v-30M9-24v-16" stroke="bark-shade" width={3} />
              <PaintedLine
                d={i % 2 ? 'M10-210q44-16 62-90' : 'M-10-190q-44-16-62-110'}
                stroke="bark"
                width={14}
              />
              {i % 3 === 1 && (
                <g data-answers>
                  <PaintedShape d={oval(0, -130, 11, 17)} fill="bark-shade" />
                </g>
              )}
            </Tappable>
            <g transform="translate(42 8) scale(.7)">
              <Toadstool />
            </g>
          </>
        )}
      </Scatter>
      <PaintedShape
        d={times(3, (i) => `M${(0.25 + i * 0.27) * on.w} 0h46l${-0.1 * on.w} ${0.62 * on.h}h-130z`)}
        fill="white"
        opacity={0.16}
      />
      <Scatter on={on} every={95} y={[0.06, 0.11]}>
        {() => <PaintedShape d={oval(0, 0, 84, 70)} fill="crown-shade" />}
      </Scatter>
      <Scatter on={on} every={85} y={[0.01, 0.06]}>
        {() => <PaintedShape d={oval(0, 0, 76, 62)} fill="crown" />}
      </Scatter>
      <Scatter on={on} every={130} y={[-0.01, 0.02]}>
        {() => <PaintedShape d={oval(0, 0, 56, 38)} fill="crown-light" />}
      </Scatter>
      <Scatter on={on} every={60} y={[0.03, 0.13]}>
        {() => <PaintedShape d={oval(0, 0, 5)} fill="fruit" />}
      </Scatter>
      <Verge on={on} />
    </>
  )
}

export function FarmScene({ on }: { on: Backdrop }): ReactElement {
  return (
    <>
      <Hills on={on} />
      <Lawn on={on} top={0.43} />
      <At on={on} x={side(on, 0.18)} y={0.435} size={1.15}>
        <Tappable as="barn">
          <Barn />
        </Tappable>
      </At>
      <At on={on} x={side(on, 0.82)} y={0.43} size={1.1}>
        <Tappable as="windmill">
          <Windmill />
        </Tappable>
      </At>
      <Fence on={on} y={0.455} fill="wood-shade" />
      <Ground on={on} heights={[0.63, 0.61, 0.635]} fill="soil" />
      {[0.68, 0.76, 0.84, 0.92].map((y) => (
        <g key={y}>
          <PaintedLine d={ridge(on, [y, y - 0.018, y + 0.004])} stroke="soil-shade" width={20} />
          <PaintedLine d={ridge(on, [y - 0.012, y - 0.03, y - 0.008])} stroke="snow" width={14} />
          <Scatter on={on} every={74} y={[y - 0.012, y - 0.006]}>
            {() => <PaintedShape d="M0 0q-14-2-15-15q13 0 15 15q2-17 16-17q-1 15-16 17" fill="olive" />}
          </Scatter>
        </g>
      ))}
      <Verge on={on} />
    </>
  )
}

const CHECKS = 13

export function PicnicScene({ on }: { on: Backdrop }): ReactElement {
  // A point on the cloth, which widens towards her.
  const cloth = (across: number, down: number): string =>
    `${(0.5 + (across - 0.5) * (0.82 + 0.15 * down)) * on.w} ${(0.5 + 0.43 * down) * on.h}`
  const patch = (a: number, b: number, c: number, d: number): string =>
    `M${cloth(a, c)}L${cloth(b, c)}L${cloth(b, d)}L${cloth(a, d)}z`
  const dye = bright(on.page * 2)
  return (
    <>
      <Hills on={on} />
      <Lawn on={on} top={0.43} />
      <At on={on} x={0.05} y={0.47} size={1.5}>
        <Tappable as="tree">
          <Tree />
        </Tappable>
      </At>
      <At on={on} x={0.96} y={0.47} size={1.4}>
        <Tappable as="tree">
          <Tree />
        </Tappable>
      </At>
      <At on={on} x={side(on, 0.62)} y={0.44}>
        <Tappable as="tent">
          <Tent />
        </Tappable>
      </At>
      <Bunting on={on} y={0.13} />
      <PaintedLine d={patch(0, 1, 0, 1)} stroke="white" width={14} />
      <PaintedShape d={patch(0, 1, 0, 1)} fill="white" />
      <PaintedShape
        d={times(CHECKS / 2, (i) => patch((2 * i) / CHECKS, (2 * i + 1) / CHECKS, 0, 1))}
        fill={dye}
        opacity={0.2}
      />
      <PaintedShape d={times(4, (i) => patch(0, 1, (2 * i) / 7, (2 * i + 1) / 7))} fill={dye} opacity={0.2} />
      <Verge on={on} />
    </>
  )
}

function Acacia(): ReactElement {
  return (
    <>
      <PaintedLine
        d="M0 0q4-40-4-62q-20-16-40-48M-4-62q24-18 44-52M-4-62q6-30 2-56"
        stroke="bark-shade"
        width={9}
      />
      <PaintedShape d={oval(-44, -116, 56, 17) + oval(46, -120, 58, 17)} fill="olive" />
      <PaintedShape d={oval(0, -136, 70, 19)} fill="olive" />
      <PaintedShape d={oval(-14, -143, 40, 8) + oval(-62, -122, 22, 5)} fill="gold" opacity={0.4} />
    </>
  )
}

/** It has no winter, so it uses none of the paints that change. */
export function SavannaScene({ on }: { on: Backdrop }): ReactElement {
  return (
    <>
      {[420, 300, 200].map((r) => (
        <PaintedShape
          key={r}
          d={oval(side(on, 0.64) * on.w, 0.4 * on.h, r * 1.2, r)}
          fill="yellow"
          opacity={0.2}
        />
      ))}
      <PaintedShape d={oval(side(on, 0.64) * on.w, 0.39 * on.h, 105)} fill="orange" opacity={0.7} />
      <At on={on} x={side(on, 0.33)} y={0.42} size={0.85}>
        <Tappable as="mountain">
          <Mountain />
        </Tappable>
      </At>
      <Ground on={on} heights={[0.39, 0.41, 0.395, 0.41, 0.38]} fill="gold-shade" />
      <Scatter on={on} every={210} y={[0.415, 0.425]} size={[0.25, 0.4]}>
        {() => <Acacia />}
      </Scatter>
      <Ground on={on} heights={[0.44, 0.425, 0.44]} fill="gold" />
      <Scatter on={on} every={200} y={[0.55, 0.9]}>
        {() => <PaintedShape d={oval(0, 0, 130, 18) + oval(50, 18, 80, 14)} fill="sand" />}
      </Scatter>
      <At on={on} x={side(on, 0.1)} y={0.47} size={1.5}>
        <Tappable as="acacia">
          <Acacia />
        </Tappable>
      </At>
      <At on={on} x={side(on, 0.9)} y={0.455} size={1.05}>
        <Tappable as="acacia">
          <Acacia />
        </Tappable>
      </At>
      <Scatter on={on} every={36} y={[0.48, 0.95]}>
        {() => <Tuft stroke="gold-shade" />}
      </Scatter>
      <Scatter on={on} every={34} y={[1, 1.015]} size={[2, 3.6]}>
        {(i) => <Tuft stroke={i % 3 ? 'gold-shade' : 'olive'} />}
      </Scatter>
    </>
  )
}
