import type { ReactElement } from 'react'
import { wordOf } from '../../words/words'
import { DOLL_PARTS } from './dollParts'
import { oval, PaintedLine, PaintedShape } from '../../practice/scenery/brushes'
import './Doll.css'

const SHIRT = 'M-27 88c0-34 54-34 54 0z'
const SHORTS = 'M-27 87h54q0 21-27 21t-27-21z'
/** With no legs yet it sits this much lower, on the ground. */
const LEGS = 19

interface Props {
  /** The parts of the body that she has written. */
  parts: readonly string[]
  lit: string | null
}

/** A sleepy roly-poly, who gains each part of the body as she writes it. */
export function Doll({ parts, lit }: Props): ReactElement {
  const has = new Set(parts.map((text) => wordOf(text)?.picture))
  const ringed = DOLL_PARTS[wordOf(lit ?? '')?.picture ?? '']?.at
  const layer = (behind: boolean): ReactElement[] =>
    Object.entries(DOLL_PARTS)
      .filter(([, part]) => Boolean(part?.behind) === behind)
      .map(([name, part]) => (
        <g key={name} data-has={has.has(name) ? name : undefined}>
          {has.has(name) ? part?.shape : part?.before}
        </g>
      ))
  return (
    <span className="thing-body">
      <svg viewBox="-43 0 86 128" preserveAspectRatio="xMidYMax" aria-hidden="true">
        <g transform={has.has('foot') ? undefined : `translate(0 ${LEGS})`}>
          {layer(true)}
          <PaintedShape d={SHIRT} fill="red" />
          <PaintedLine d="M-22 78h44" stroke="white" width={4} />
          <PaintedShape d={SHORTS} fill="water-deep" />
          <PaintedLine d="M-16 95h0m11 5h0m11-6h0m10 4h0" stroke="white" width={4} />
          <PaintedShape d={oval(0, 45, 31, 28)} fill="doll" />
          {layer(false)}
          {ringed && <path key={lit} className="doll-ring" d={oval(...ringed, 12)} />}
        </g>
      </svg>
    </span>
  )
}
