import type { ReactElement } from 'react'
import {
  At,
  bright,
  Ground,
  PaintedLine,
  oval,
  Scatter,
  PaintedShape,
  Tappable,
  times,
  type Backdrop,
} from './brushes'

export function Tree(): ReactElement {
  return (
    <>
      <PaintedShape d={oval(0, 0, 52, 8)} fill="shadow" />
      <PaintedShape d="M-17 2q9-14 8-62h18q-1 48 9 62z" fill="bark" />
      <PaintedShape d={oval(-48, -104, 40) + oval(48, -102, 40) + oval(0, -104, 50, 42)} fill="crown-shade" />
      <PaintedShape
        d={
          oval(-50, -118, 36) +
          oval(46, -120, 37) +
          oval(-22, -158, 40) +
          oval(24, -156, 38) +
          oval(0, -120, 38)
        }
        fill="crown"
      />
      <PaintedShape
        d={oval(-26, -170, 24, 19) + oval(4, -176, 17, 13) + oval(-60, -130, 16, 13)}
        fill="crown-light"
      />
      <PaintedLine d="M0-50V-96M0-62q-16-8-24-28M0-70q15-6 22-24" stroke="bark" width={8} />
      <PaintedShape
        d={
          oval(-46, -104, 5.5) +
          oval(34, -158, 5.5) +
          oval(54, -112, 5.5) +
          oval(-12, -138, 5.5) +
          oval(20, -120, 4.5)
        }
        fill="fruit"
      />
    </>
  )
}

export function Pine(): ReactElement {
  return (
    <>
      <PaintedShape d="M-6 0v-26h12V0z" fill="bark-shade" />
      <PaintedShape d="M0-98Q22-50 48-26Q0-8-48-26Q-22-50 0-98z" fill="pine-shade" />
      <PaintedShape d="M0-136Q16-86 38-60Q0-44-38-60Q-16-86 0-136z" fill="pine" />
      <PaintedShape
        d="M0-138Q9-110 21-88q-7 8-14 0q-7 10-14 0q-7 8-14 0Q-9-110 0-138zM-38-60q38 16 76 0q-38 26-76 0z"
        fill="snow"
      />
    </>
  )
}

export function Bush({ fill = 'verge' }: { fill?: string }): ReactElement {
  return (
    <PaintedShape
      d="M-62 0a24 24 0 0 1 22-34a32 32 0 0 1 58-12a26 26 0 0 1 32 20a17 17 0 0 1 12 26z"
      fill={fill}
    />
  )
}

export function Tuft({ stroke = 'tuft' }: { stroke?: string }): ReactElement {
  return <PaintedLine d="M-6 0q-1-7-6-11M0 0q-1-9 1-16M6 0q1-6 6-10" stroke={stroke} width={3} />
}

function Flower({ fill }: { fill: string }): ReactElement {
  const petal = (i: number): string => oval(9 * Math.sin(i * 1.257), -40 - 9 * Math.cos(i * 1.257), 7)
  return (
    <>
      <PaintedLine d="M0 0q-4-18 0-34" stroke="pine" width={3} />
      <PaintedShape d="M-1-8q3-15 17-15q-2 14-17 15M-2-12q-3-13-15-13q1 12 15 13" fill="pine" />
      <PaintedShape d={times(5, petal)} fill={fill} />
      <PaintedShape d={oval(0, -40, 5)} fill={fill === 'yellow' ? 'orange' : 'yellow'} />
    </>
  )
}

export function Toadstool(): ReactElement {
  return (
    <>
      <PaintedShape d="M-7 0l2-20h10l2 20q-7 3-14 0z" fill="cream" />
      <PaintedShape d="M-21-17a21 21 0 0 1 42 0q-21 6-42 0z" fill="red" />
      <PaintedShape d={oval(-9, -25, 3.5) + oval(3, -31, 3) + oval(11, -22, 3)} fill="white" />
    </>
  )
}

function Berries(): ReactElement {
  return (
    <>
      <PaintedLine d="M0 0q-2-20 2-36M0-14q-8-6-13-16" stroke="bark" width={3} />
      <PaintedShape d="M1-16q4-15 20-14q-4 15-20 14" fill="pine" />
      <PaintedShape
        d={oval(2, -40, 5) + oval(-5, -35, 4.5) + oval(8, -33, 4) + oval(-15, -31, 4.5)}
        fill="red"
      />
    </>
  )
}

const PETALS = ['white', 'pink', 'yellow', 'purple', 'red']

function Seasonal({ on, index }: { on: Backdrop; index: number }): ReactElement {
  if (on.season === 'winter') return index % 2 ? <Berries /> : <Tuft stroke="white" />
  if (on.season === 'autumn' && index % 3 === 0) return <Toadstool />
  return <Flower fill={PETALS[index % PETALS.length] ?? 'white'} />
}

/** The border along the bottom edge, where her wrist rests and nothing lives. */
export function Verge({ on }: { on: Backdrop }): ReactElement {
  return (
    <>
      <Scatter on={on} every={120} y={[1, 1.015]} size={[0.8, 1.15]}>
        {() => <Bush fill="tuft" />}
      </Scatter>
      <Scatter on={on} every={95} y={[1.02, 1.035]}>
        {() => <Bush />}
      </Scatter>
      <Scatter on={on} every={62} y={[0.985, 1.01]} size={[0.7, 1.15]}>
        {(index) => <Seasonal on={on} index={index} />}
      </Scatter>
    </>
  )
}

/** Grass from `top` down, with patches of light, tufts and, outside winter, specks of flowers. */
export function Lawn({ on, top }: { on: Backdrop; top: number }): ReactElement {
  return (
    <>
      <Ground on={on} heights={[top, top - 0.012, top + 0.008, top - 0.005]} fill="grass" />
      <Scatter on={on} every={210} y={[top + 0.14, 0.92]}>
        {() => <PaintedShape d={oval(0, 0, 120, 20) + oval(50, 20, 80, 16)} fill="grass-light" />}
      </Scatter>
      <Scatter on={on} every={48} y={[top + 0.1, 0.94]} size={[0.6, 1.1]}>
        {() => <Tuft />}
      </Scatter>
      {on.season !== 'winter' && (
        <Scatter on={on} every={66} y={[top + 0.11, 0.94]}>
          {(i) => (
            <PaintedShape
              d={oval(0, 0, 3) + oval(9, 4, 2.4) + oval(2, 9, 2)}
              fill={i % 2 ? 'white' : bright(i)}
              opacity={0.85}
            />
          )}
        </Scatter>
      )}
    </>
  )
}

export function Mountain(): ReactElement {
  return (
    <>
      <PaintedShape d="M-260 0Q-100-60-36-168q36-12 72 0Q100-60 260 0z" fill="mountain" />
      <PaintedShape
        d="M-72-116Q-52-141-36-168q36-12 72 0Q52-141 72-116q-16 8-28-8q-12 26-28 4q-16 24-32 0q-16 20-26-4q-14 16-30 8z"
        fill="white"
      />
    </>
  )
}

/** Two rows of hills with a distant wood, to stand behind a lawn. */
export function Hills({ on }: { on: Backdrop }): ReactElement {
  return (
    <>
      <Ground on={on} heights={[0.31, 0.35, 0.38, 0.34, 0.3]} fill="far" />
      <Scatter on={on} every={75} y={[0.385, 0.405]} size={[0.22, 0.38]}>
        {(i) => (i % 3 ? <Pine /> : <Tree />)}
      </Scatter>
      <Ground on={on} heights={[0.4, 0.365, 0.405, 0.37]} fill="hill" />
    </>
  )
}

export function Pond({ on }: { on: Backdrop }): ReactElement {
  const shore = (grow: number): string => {
    const [x, y, a, b] = [0.805 * on.w, 0.81 * on.h, 0.2 * on.w + grow, 0.115 * on.h + grow]
    return `M${x - a} ${y + b * 0.1}c0 ${-b * 0.8} ${a * 0.5} ${-b * 1.05} ${a} ${-b * 1.08}s${a} ${b * 0.2} ${a} ${b}s${-a * 0.5} ${b} ${-a} ${b}s${-a} ${-b * 0.2} ${-a} ${-b * 0.92}z`
  }
  return (
    <>
      <PaintedShape d={shore(11)} fill={on.season === 'winter' ? 'white' : 'sand'} />
      <Tappable as="pond">
        <PaintedShape d={shore(0)} fill="water" />
      </Tappable>
      <PaintedShape d={shore(-26)} fill="water-light" opacity={0.5} />
      {[0.7, 0.88, 0.78].map((x, i) => (
        <At key={x} on={on} x={x} y={0.77 + i * 0.055}>
          <PaintedLine d="M-20 0q10 6 20 0q10 6 20 0" stroke="white" width={3} />
        </At>
      ))}
      <At on={on} x={0.87} y={0.895}>
        <PaintedShape d="M0 0l20-6a22 10 0 1 0 1 9z" fill="weed" />
        <PaintedShape
          d="M-6-1q-14-2-13-14q7 1 9 5q0-8 4-12q5 4 5 12q3-4 9-5q0 12-14 14z"
          fill={on.season === 'winter' ? 'white' : 'pink'}
        />
      </At>
      <At on={on} x={0.97} y={0.76}>
        <PaintedLine
          d="M0 0q-2-36-10-62M8 2q2-40 4-76M16 2q4-22 14-40M-6 0q-6-18-18-28"
          stroke="pine"
          width={3.5}
        />
        <PaintedLine d="M-7-50l-5-18M11-60l1-20" stroke="bark" width={9} />
      </At>
      <At on={on} x={0.635} y={0.89}>
        <PaintedShape d={oval(0, 0, 20, 12) + oval(26, 14, 13, 8)} fill="stone" />
      </At>
    </>
  )
}
