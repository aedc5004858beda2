import type { ReactElement } from 'react'
import './Snail.css'

interface Props {
  mood?: 'calm' | 'happy' | 'puzzled'
  className?: string
}

const MOUTHS = {
  calm: 'M92 60q4 4 8 0',
  happy: 'M91 59q5 12 10 0z',
  puzzled: 'M96 59a2.500 2.500 0 1 0 .01 0',
}

/** The snail leaves a line wherever she goes and wears の on her shell. She faces right. */
export function Snail({ mood = 'calm', className = '' }: Props): ReactElement {
  const happy = mood === 'happy'
  return (
    <svg
      className={`snail snail-${mood} ${className}`}
      viewBox="0 0 120 100"
      aria-hidden="true"
      fill="none"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d="M87 34q-1-12-6-19M101 34q2-12 8-18" stroke="#f2bd4b" strokeWidth="4.5" />
      <circle cx="80" cy="13" r="5" fill="#ef7f5a" />
      <circle cx="110" cy="14" r="5" fill="#ef7f5a" />
      <path
        d="M5 90q10-4 18-12h50q-1-10-1-24c0-15 10-24 22-24s22 9 22 24c0 26-8 41-32 41H8q-7-2-3-5z"
        fill="#ffd45e"
      />
      <circle cx="45" cy="53" r="33" fill="#ef7f5a" />
      <path
        d="M46 37c0 10-4 22-9 28-4 5-11 0-11-9 0-11 9-20 20-20s19 8 19 18c0 9-6 16-15 18"
        stroke="#fffdf7"
        strokeWidth="6"
      />
      <circle cx="83" cy="60" r="4.5" fill="#ffa58f" />
      <circle cx="109" cy="60" r="4.5" fill="#ffa58f" />
      <g stroke="#4a3828">
        {happy ? (
          <path d="M84 52q4-6 8 0M100 52q4-6 8 0" strokeWidth="2.6" />
        ) : (
          <path d="M88 50v2M104 50v2" strokeWidth="6" />
        )}
        <path d={MOUTHS[mood]} fill={happy ? '#c9453f' : 'none'} strokeWidth="2.2" />
      </g>
      {mood === 'puzzled' && (
        <path d="M52 -14c0-12 18-12 18-1 0 7-9 7-9 15m0 10v.01" stroke="#8a55bd" strokeWidth="6" />
      )}
    </svg>
  )
}
