import { useEffect, useState, type ReactElement } from 'react'
import { CRAYONS, type Crayon } from '../../geometry/ink'
import { playEffect } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { pickCrayon, useTool } from './tool'
import './CrayonPicker.css'

const NAMES: Record<Crayon, string> = {
  blue: 'あお',
  red: 'あか',
  orange: 'だいだい',
  green: 'みどり',
  purple: 'むらさき',
  brown: 'ちゃいろ',
}

function CrayonPicture({ crayon }: { crayon: Crayon }): ReactElement {
  return (
    <svg className="crayon-picture" viewBox="0 0 48 48" aria-hidden="true">
      <g transform="rotate(40 24 24)" fill={`var(--crayon-${crayon})`}>
        <path d="M19 35l3.5 12q1.5 2 3 0L29 35z" />
        <rect x="17" y="0" width="14" height="36" rx="2.5" />
        <path d="M17 7h14M17 29h14" stroke="var(--paper-light)" strokeWidth="2" />
        <ellipse cx="24" cy="18" rx="3" ry="6" fill="var(--paper-light)" />
      </g>
    </svg>
  )
}

/** A button that opens the box of crayons over the two rows of tools nearest to it. */
export function CrayonPicker(): ReactElement {
  const { crayon } = useTool()
  const [open, setOpen] = useState(false)

  useEffect(() => {
    const close = ({ target }: Event): void => {
      if (!(target instanceof Element && target.closest('.crayon-box, .desk-crayon'))) setOpen(false)
    }
    if (open) window.addEventListener('pointerup', close)
    return () => window.removeEventListener('pointerup', close)
  }, [open])

  function pick(picked: Crayon): void {
    pickCrayon(picked)
    playEffect('tap')
    setOpen(false)
  }

  return (
    <>
      <Button
        shape="round"
        label={`くれよん（${NAMES[crayon]}）`}
        className="desk-crayon"
        data-testid="crayons"
        aria-expanded={open}
        onPress={() => setOpen(!open)}
      >
        <CrayonPicture crayon={crayon} />
      </Button>
      {open && (
        <div className="crayon-box" role="group" aria-label="くれよん">
          {CRAYONS.map((each) => (
            <Button
              key={each}
              shape="round"
              label={NAMES[each]}
              aria-pressed={each === crayon}
              onPress={() => pick(each)}
            >
              <CrayonPicture crayon={each} />
            </Button>
          ))}
        </div>
      )}
    </>
  )
}
