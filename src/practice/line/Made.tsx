import type { ReactElement } from 'react'
import { pathOf } from '../../geometry/pathOf'
import { BOX, type Polyline } from '../../geometry/point'
import { boundsOf, endOf, respace, startOf } from '../../geometry/polyline'
import type { Making } from './scenes'

const RAINBOW = ['red', 'orange', 'yellow', 'green', 'aqua', 'purple']
const BAND = 2.8

/** The line, carried on to both sides and closed along the bottom. */
function groundUnder(line: Polyline): string {
  const across = startOf(line)[0] < endOf(line)[0] ? line : [...line].reverse()
  return `${pathOf([[0, startOf(across)[1]], ...across, [BOX, endOf(across)[1]], [BOX, BOX], [0, BOX]])}z`
}

function Face({ x, y, size }: { x: number; y: number; size: number }): ReactElement {
  return (
    <g className="made-face" transform={`translate(${x} ${y}) scale(${size})`}>
      <path d="M-3-1.5v.6M3-1.5v.6" strokeWidth={1.9} />
      <path d="M-2.6 2q2.6 2.8 5.2 0" strokeWidth={0.8} />
    </g>
  )
}

/** What a line has made, drawn from the line itself and beneath her ink. */
export function Made({ makes, line }: { makes: Making; line: Polyline }): ReactElement {
  const d = pathOf(line)
  const { left, right, top, bottom } = boundsOf([line])
  const middle = (left + right) / 2
  const parts: Record<Making, () => ReactElement> = {
    rain: () => (
      <>
        {[-7, 7].map((aside) => (
          <path key={aside} className="made-drops" d={d} transform={`translate(${aside} ${aside / 3})`} />
        ))}
      </>
    ),
    track: () => (
      <>
        <path className="made-sleepers" d={pathOf(respace(line, 3))} />
        {[-4, 4].map((aside) => (
          <path key={aside} className="made-rail" d={d} transform={`translate(0 ${aside})`} />
        ))}
      </>
    ),
    hill: () => <path className="made-ground" d={groundUnder(line)} />,
    sea: () => <path className="made-water" d={groundUnder(line)} />,
    rod: () => <path className="made-sparks made-bubbles" d={d} />,
    rainbow: () => (
      <>
        {RAINBOW.map((colour, at) => (
          <path
            key={colour}
            d={d}
            stroke={`var(--tint-${colour})`}
            strokeWidth={BAND * 1.5}
            transform={`translate(${middle} ${bottom}) scale(${1 + ((2.5 - at) * BAND + (at < 3 ? 1.5 : -1.5)) / ((right - left) / 2)}) translate(${-middle} ${-bottom})`}
          />
        ))}
      </>
    ),
    balloon: () => (
      <>
        <path className="made-string" d={`M${middle} ${bottom}q-5 6 0 11t0 11`} />
        <path className="made-balloon" d={`${d}z M${middle} ${bottom}l-4 7h8z`} />
        <Face x={middle} y={(top + bottom) / 2} size={3} />
      </>
    ),
    shell: () => (
      <>
        <path className="made-body" d={`M${left - 4} ${bottom + 5}H${right + 1}q7 0 7-7V${bottom - 28}`} />
        <path
          className="made-horns"
          d={`M${right + 5} ${bottom - 32}l-3-11M${right + 11} ${bottom - 32}l3-11`}
        />
        <ellipse
          className="made-shell"
          cx={middle}
          cy={(top + bottom) / 2}
          rx={(right - left) / 2}
          ry={(bottom - top) / 2}
        />
        <Face x={right + 8} y={bottom - 26} size={0.9} />
      </>
    ),
    road: () => <path className="made-steps" d={d} />,
    trail: () => <path className="made-sparks" d={d} />,
    wool: () => (
      <>
        <path className="made-wool" d={d} />
        <path className="made-twist" d={pathOf(respace(line, 3))} />
      </>
    ),
  }
  return <g className="made">{parts[makes]()}</g>
}
