import { useEffect, useEffectEvent, useRef, useState, type ReactElement, type ReactNode } from 'react'
import { Button } from '../buttons/Button'
import { useLanguage } from '../../text/language'
import { useGateText } from '../../text/gateText'
import { LanguageSwitch } from '../form/LanguageSwitch'
import { enter, newLock, rested } from './lock'
import { surviveTranslation } from './surviveTranslation'
import { undoZoom } from './undoZoom'
import { useLongAbsences } from './useLongAbsences'
import './Gate.css'

const REST_MS = 2000
/** Lets the click that follows the last tap land on the gate, rather than on what lies behind it. */
const OPENING_MS = 200
const KEYS = [...'1234567890']

interface Props {
  onPass: () => void
  /** The child's way back. */
  onLeave: () => void
}

/** Covers the glass until someone who can read has answered. */
function Gate({ onPass, onLeave }: Props): ReactElement {
  const text = useGateText()
  const spelt: Record<string, string> = text.spelt
  const [lock, setLock] = useState(() => newLock(Math.random))
  const gate = useRef<HTMLDivElement>(null)
  const field = useRef<HTMLInputElement>(null)
  const type = (change: (entered: string) => string) =>
    setLock((now) => enter(now, change(now.entered), Math.random))

  const pass = useEffectEvent(onPass)
  const open = lock.state === 'open'
  useEffect(() => {
    if (!open) return
    const timer = setTimeout(() => pass(), OPENING_MS)
    return () => clearTimeout(timer)
  }, [open])

  useEffect(() => {
    if (lock.state !== 'resting') return
    const timer = setTimeout(() => setLock(rested), REST_MS)
    return () => clearTimeout(timer)
  }, [lock])

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (event.key === 'Escape') onLeave()
      // The key then types into the field, wherever the focus was.
      else if (/^(\d|Backspace)$/.test(event.key)) field.current?.focus()
      else if (event.key === 'Tab' && gate.current) keepFocusIn(gate.current, event)
    }
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [onLeave])

  const resting = lock.state === 'resting'
  return (
    <div
      ref={gate}
      className="gate"
      data-testid="gate"
      lang={useLanguage()}
      role="dialog"
      aria-modal="true"
      aria-labelledby="gate-title"
    >
      <div className="gate-bar">
        <Button icon="previous" tone="sun" label={text.back} data-testid="gate-back" onPress={onLeave} />
        <LanguageSwitch />
      </div>
      <div className="gate-card">
        <div>
          <h1 id="gate-title">{text.title}</h1>
          <div id="gate-question" aria-live="polite">
            <p className="gate-ask">{resting ? text.resting : lock.wrong > 0 ? text.wrong : text.ask}</p>
            <p className="gate-words">
              {!resting &&
                [...lock.code].map((digit) => (
                  <span key={digit} className="gate-word">
                    {spelt[digit]}{' '}
                  </span>
                ))}
            </p>
          </div>
          <input
            ref={field}
            className="gate-answer"
            aria-label={text.answer}
            aria-describedby="gate-question"
            autoFocus
            inputMode="none"
            autoComplete="off"
            value={lock.entered}
            onChange={({ currentTarget: { value } }) => type(() => value)}
          />
        </div>
        <div className="gate-keys" data-every-tap>
          {KEYS.map((key) => (
            <Button
              key={key}
              shape="tile"
              className={`gate-key-${key}`}
              onPress={() => type((was) => was + key)}
            >
              {key}
            </Button>
          ))}
          <Button className="gate-erase" onPress={() => type((was) => was.slice(0, -1))}>
            {text.erase}
          </Button>
        </div>
      </div>
    </div>
  )
}

/** Safari 15 has no `inert`, and the screen behind the gate may have buttons. */
function keepFocusIn(gate: HTMLElement, event: KeyboardEvent): void {
  const stops = [...gate.querySelectorAll<HTMLElement>('button, input')]
  if (event.shiftKey) stops.reverse()
  if (gate.contains(document.activeElement) && document.activeElement !== stops[stops.length - 1]) return
  event.preventDefault()
  stops[0]?.focus()
}

/** Shows its children once the gate is passed, and closes again when taken off the screen or left for long. */
export function Gated({ onLeave, children }: { onLeave: () => void; children: ReactNode }): ReactNode {
  const absences = useLongAbsences()
  useEffect(surviveTranslation, [])
  // The child comes next, or finds the gate closed.
  useEffect(() => undoZoom, [absences])
  const [passedAt, setPassedAt] = useState<number | null>(null)
  return passedAt === absences ? children : <Gate onPass={() => setPassedAt(absences)} onLeave={onLeave} />
}
