import type { ComponentProps, ReactElement } from 'react'

/** A pointing hand. Its fingertip is 35 % of the way across, and 6 % down. */
export function Finger(props: ComponentProps<'svg'>): ReactElement {
  return (
    <svg
      viewBox="0 0 40 52"
      aria-hidden="true"
      fill="var(--peach)"
      stroke="var(--text)"
      strokeWidth="1.4"
      {...props}
    >
      <path d="M10 6a4 4 0 0 1 8 0v14a3.5 3.5 0 0 1 7 1 3.3 3.3 0 0 1 6.5 2 3.3 3.3 0 0 1 6.5 2v11c0 9-6 14-14 14-9 0-12-4-15-9l-7-11c-2-4 3-7 6-3l2 3z" />
    </svg>
  )
}
