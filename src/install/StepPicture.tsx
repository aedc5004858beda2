import type { ReactElement } from 'react'

export type StepDrawing = 'shareAbove' | 'shareBelow' | 'menu' | 'choose' | 'open'

const SHARE = 'M0 3v-13M-4-6l4-4 4 4M-4-2h-3v12h14v-12h-3'
const DOTS = 'M0-7v.1M0 0v.1M0 7v.1'

function Ringed({ x, y, d }: { x: number; y: number; d: string }): ReactElement {
  return (
    <g transform={`translate(${x} ${y})`}>
      <circle r="18" className="install-ring" />
      <path d={d} className="install-mark" strokeWidth={d === DOTS ? 4 : 2} />
    </g>
  )
}

const browser = (mark: string): ReactElement => (
  <>
    <rect x="12" y="12" width="176" height="106" rx="10" className="install-glass" />
    <rect x="44" y="23" width="88" height="14" rx="7" className="install-faint" />
    <path d="M12 47h176" className="install-glass" />
    <image href="icons/icon-192.png" x="77" y="59" width="46" height="46" />
    <Ringed x={160} y={30} d={mark} />
  </>
)

const phone = (
  <>
    <rect x="64" y="6" width="72" height="116" rx="12" className="install-glass" />
    <image href="icons/icon-192.png" x="82" y="22" width="36" height="36" />
    <rect x="72" y="72" width="56" height="11" rx="5.5" className="install-faint" />
    <Ringed x={100} y={106} d={SHARE} />
  </>
)

const list = (label?: string): ReactElement => (
  <>
    <rect x="12" y="12" width="176" height="106" rx="10" className="install-glass" />
    <path d="M28 30h80M28 50h110M28 105h64" className="install-lines" />
    <rect x="6" y="63" width="188" height="30" rx="10" className="install-ring" />
    <text x="18" y="82.5" fontSize="12" fontWeight="600" fill="currentColor">
      {label}
    </text>
    <rect x="164" y="69" width="18" height="18" rx="4" className="install-mark" strokeWidth="2" />
    <path d="M173 74v8M169 78h8" className="install-mark" strokeWidth="2" />
  </>
)

const homeScreen = (
  <>
    <rect x="12" y="12" width="176" height="106" rx="10" className="install-glass" />
    {[28, 70].flatMap((y) =>
      [26, 68].map((x) => (
        <rect key={`${x} ${y}`} x={x} y={y} width="32" height="32" rx="8" className="install-faint" />
      )),
    )}
    <rect x="112" y="33" width="64" height="64" rx="18" className="install-ring" />
    <image href="icons/icon-192.png" x="118" y="39" width="52" height="52" />
  </>
)

/** A sketch of the browser, with a ring round what to tap. The step's text says the same. */
export function StepPicture({ drawing, label }: { drawing: StepDrawing; label?: string }): ReactElement {
  const drawings = {
    shareAbove: browser(SHARE),
    shareBelow: phone,
    menu: browser(DOTS),
    choose: list(label),
    open: homeScreen,
  }
  return (
    <svg className="install-picture" viewBox="0 0 200 130" aria-hidden="true">
      {drawings[drawing]}
    </svg>
  )
}
