import type { ReactElement } from 'react'

const PETALS = 8

const around = (turns: number, radius: number): string =>
  `${(50 + Math.cos(turns * 2 * Math.PI) * radius).toFixed(1)} ${(50 + Math.sin(turns * 2 * Math.PI) * radius).toFixed(1)}`

const SWIRL = Array.from({ length: 73 }, (_, step) => around(step / 24, 3 + Math.min(step, 60) * 0.45)).join(
  'L',
)
const FRILL = Array.from(
  { length: PETALS },
  (_, petal) => `A12 13 0 1 1 ${around((petal + 1) / PETALS, 30)}`,
).join('')

/** The swirl with petals that a Japanese teacher draws on good work. `earned` is by what she has just done. */
export function Hanamaru({ className, earned }: { className?: string; earned?: boolean }): ReactElement {
  return (
    <svg
      className={className}
      viewBox="0 0 100 100"
      aria-hidden="true"
      data-testid={earned ? 'hanamaru' : undefined}
    >
      <path
        d={`M${SWIRL}${FRILL}`}
        fill="none"
        stroke="var(--crayon-red)"
        strokeWidth="4"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  )
}
