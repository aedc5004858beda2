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

export function CrayonPicker(props: Pick<PickerProps<Crayon>, 'inHand' | 'onOpen'>): ReactElement {
  const { crayon } = useTool()
  return (
    <ColourPicker
      name="くれよん"
      className="desk-crayon"
      testId="crayons"
      colours={CRAYONS}
      names={NAMES}
      colour={crayon}
      pictureOf={(each) => <CrayonPicture crayon={each} />}
      onPick={pickCrayon}
      {...props}
    />
  )
}

interface PickerProps<Colour extends string> {
  name: string
  /** Gives the button its place on the desk. */
  className: string
  testId: string
  colours: readonly Colour[]
  names: Record<Colour, string>
  colour: Colour
  pictureOf: (colour: Colour) => ReactElement
  /** Where there are two tools, whether this is the one that she holds. */
  inHand?: boolean
  beckons?: boolean
  disabled?: boolean
  onOpen?: () => void
  onPick: (colour: Colour) => void
}

/** A button that opens a box of colours over the tools nearest to it. */
export function ColourPicker<Colour extends string>(props: PickerProps<Colour>): ReactElement {
  const { name, className, colour, names, pictureOf } = props
  const [open, setOpen] = useState(false)

  useEffect(() => {
    const close = ({ target }: Event): void => {
      if (!(target instanceof Element && target.closest(`.crayon-box, .${className}`))) setOpen(false)
    }
    if (open) window.addEventListener('pointerup', close)
    return () => window.removeEventListener('pointerup', close)
  }, [open, className])

  function pick(picked: Colour): void {
    props.onPick(picked)
    playEffect('tap')
    setOpen(false)
  }

  return (
    <>
      <Button
        shape="round"
        tone={props.inHand ? 'sun' : 'paper'}
        label={`${name}（${names[colour]}）`}
        className={className}
        beckons={props.beckons}
        disabled={props.disabled}
        data-testid={props.testId}
        aria-expanded={open}
        onPress={() => {
          props.onOpen?.()
          setOpen(!open)
        }}
      >
        {pictureOf(colour)}
      </Button>
      {open && (
        <div className="crayon-box" role="group" aria-label={name}>
          {props.colours.map((each) => (
            <Button
              key={each}
              shape="round"
              label={names[each]}
              aria-pressed={each === colour}
              onPress={() => pick(each)}
            >
              {pictureOf(each)}
            </Button>
          ))}
        </div>
      )}
    </>
  )
}
