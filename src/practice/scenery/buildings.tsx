import type { ReactElement } from 'react'
import { bright, PaintedLine, oval, PaintedShape, slab, times, type Backdrop } from './brushes'

/** Glass by day. At night the scenery's style lights it. */
function Windows({ d }: { d: string }): ReactElement {
  return <path className="scenery-window" d={d} />
}

export function Cottage({ roof }: { roof: string }): ReactElement {
  return (
    <>
      <PaintedShape d={slab(24, -128, 17, 40)} fill="bark" />
      <PaintedShape d="M-54 0v-70L0-116l54 46V0z" fill="cream" />
      <PaintedLine d="M-64-66L0-120l64 54" stroke={roof} width={19} />
      <PaintedLine d="M-66-74L0-129l66 55" stroke="snow" width={10} />
      <g data-answers>
        <PaintedShape d="M-36 0v-34a14 14 0 0 1 28 0V0z" fill="bark" />
      </g>
      <Windows d={slab(8, -50, 32, 28) + oval(0, -80, 10)} />
      <PaintedLine d="M24-50v28M8-36h32" stroke="cream" width={3} />
      <PaintedShape d={oval(-14, -20, 2.4)} fill="yellow" />
    </>
  )
}

export function Townhouse({ index }: { index: number }): ReactElement {
  const floors = 2 + (index % 3 === 1 ? 1 : 0)
  const top = -floors * 44 - 14
  const pane = (i: number): string => slab(-36 + (i % 3) * 27, top + 16 + Math.floor(i / 3) * 40, 18, 24)
  const roof = index % 2 ? slab(-54, top - 10, 108, 15, 6) : `M-57 ${top + 3}l20-38h74l20 38z`
  return (
    <>
      <PaintedShape d={slab(-48, top, 96, -top + 4)} fill="cream" />
      <PaintedShape d={slab(-48, top, 96, -top + 4)} fill={bright(index)} opacity={0.4} />
      <PaintedShape d={roof} fill={bright(index)} />
      <PaintedLine d={index % 2 ? `M-50 ${top - 10}h100` : `M-36 ${top - 35}h72`} stroke="snow" width={10} />
      <Windows d={times((floors - 1) * 3, pane) + slab(-36, -34, 40, 24)} />
      <g data-answers>
        <PaintedShape d="M14 2v-26a11 11 0 0 1 22 0V2z" fill="bark" opacity={0.8} />
      </g>
      <PaintedShape
        d={times(4, (i) => `M${-41 + i * 12.5} -44h12.5v9a6 6 0 0 1-12.5 0z`)}
        fill={bright(index + 2)}
      />
    </>
  )
}

export function Barn(): ReactElement {
  return (
    <>
      <PaintedShape d="M-66 0v-72l22-38L0-130l44 20l22 38V0z" fill="red" />
      <PaintedLine d="M-72-68l26-44L0-133l46 21l26 44" stroke="white" width={10} />
      <g data-answers>
        <PaintedLine d="M-28-2v-54h56v54zL28-56M-28-56L28-2" stroke="white" width={5} />
      </g>
      <Windows d={oval(0, -90, 13)} />
    </>
  )
}

export function Windmill(): ReactElement {
  return (
    <>
      <PaintedShape d="M-36 0l14-112h44L36 0z" fill="cream" />
      <PaintedShape d="M-28-108q28-58 56 0z" fill="blue" />
      <PaintedShape d="M-11 0v-22a11 11 0 0 1 22 0V0z" fill="bark" />
      <Windows d={oval(0, -60, 8)} />
      <g transform="translate(0 -112)">
        <g data-answers>
          {[25, 115, 205, 295].map((angle) => (
            <g key={angle} transform={`rotate(${angle})`}>
              <PaintedShape d={slab(0, -84, 24, 62)} fill="peach" />
              <PaintedLine d="M0 0v-84h24v62H0M0-63h24M0-43h24" stroke="bark" width={3.5} />
            </g>
          ))}
        </g>
      </g>
    </>
  )
}

export function Tent(): ReactElement {
  return (
    <>
      <PaintedShape d="M-70 0l8-62h124l8 62z" fill="white" />
      <g data-answers>
        <PaintedShape d="M-24 0Q-4-24 0-58Q4-24 24 0z" fill="orange" />
      </g>
      <PaintedShape d="M-76-60Q-24-84 0-124Q24-84 76-60z" fill="red" />
      <PaintedShape d="M-44-60Q-14-88 0-124Q-6-88-15-60zM44-60Q14-88 0-124Q6-88 15-60z" fill="white" />
      <PaintedShape
        d={times(8, (i) => `M${-76 + i * 19} -61h19a9.500 10 0 0 1-19 0z`) + 'M-1-120v-28l26 9l-23 8v11z'}
        fill="yellow"
      />
    </>
  )
}

export function Lighthouse(): ReactElement {
  return (
    <>
      <PaintedShape d="M-24 0l9-100h30L24 0z" fill="white" />
      <PaintedShape d="M-22-20l2-22h40l2 22zM-18-62l2-22h32l2 22zM-19-122L0-142l19 20z" fill="red" />
      <Windows d={slab(-12, -122, 24, 22, 2)} />
      <PaintedLine d="M-20-100h40" stroke="red" width={6} />
    </>
  )
}

export function Fence({ on, y, fill = 'white' }: { on: Backdrop; y: number; fill?: string }): ReactElement {
  const foot = y * on.h
  return (
    <>
      <PaintedLine d={`M0 ${foot - 10}H${on.w}M0 ${foot - 23}H${on.w}`} stroke={fill} width={4} />
      <PaintedShape
        d={times(on.w / 26, (i) => `M${i * 26 + 4} ${foot}v-29l5.500-7l5.500 7v29z`)}
        fill={fill}
      />
    </>
  )
}

/** A string of little flags in two swags across the sheet. */
export function Bunting({ on, y }: { on: Backdrop; y: number }): ReactElement {
  const count = 2 * Math.round(on.w / 110)
  const sag = (share: number): number => y * on.h + 46 * Math.abs(Math.sin(share * 2 * Math.PI))
  const point = (step: number): string => `${(step / count) * on.w} ${sag(step / count)}`
  return (
    <>
      <PaintedLine d={times(count + 1, (i) => (i ? 'L' : 'M') + point(i))} stroke="bark" width={2.5} />
      {Array.from({ length: count }, (_, i) => (
        <PaintedShape
          key={i}
          d={`M${point(i + 0.12)}L${point(i + 0.88)}L${((i + 0.5) / count) * on.w} ${sag((i + 0.5) / count) + 38}z`}
          fill={bright(i)}
        />
      ))}
    </>
  )
}
