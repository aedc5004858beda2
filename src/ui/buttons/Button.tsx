import { useRef, type ComponentProps, type MouseEvent, type PointerEvent, type ReactElement } from 'react'
import { widthOf } from '../../board/input/contact'
import { Icon, type IconName } from './Icon'
import { isPress, touchpointOf, type Touchpoint } from './press'
import './Button.css'

/** A click this soon after a pointer lifted is that pointer's echo, even on a button that has only just appeared. */
const ECHO_MS = 700
/** Keyboards and screen readers click with no count. Some screen readers send pointer events just before. */
const UNCOUNTED_ECHO_MS = 20

let liftedAt = -Infinity
window.addEventListener('pointerup', (event) => (liftedAt = event.timeStamp), true)

export type Tone = 'paper' | 'sun' | 'leaf' | 'sky' | 'rose' | 'lilac' | 'peach'

interface Props extends Omit<ComponentProps<'button'>, 'onClick' | 'type'> {
  onPress: () => void
  /** Its name, where it shows no text. */
  label?: string
  icon?: IconName
  /** `round` is a main button, `tile` a rounded card of any size, and `bare` has no look of its own. */
  shape?: 'round' | 'tile' | 'bare'
  tone?: Tone
  /** Pulses a few times, to say "tap me". */
  beckons?: boolean
}

/** Acts on pointer-up, because iPadOS sends no click while a palm rests or after a small slide. */
export function Button(props: Props): ReactElement {
  const { onPress, label, icon, shape = icon ? 'round' : 'bare', tone = 'paper', beckons, ...rest } = props
  const contacts = useRef(new Map<number, Touchpoint>())

  function land(event: PointerEvent<HTMLButtonElement>): void {
    if (event.button !== 0) return
    contacts.current.set(event.pointerId, touchpointOf(event.nativeEvent))
    // A touch is captured already, and a made-up event has no pointer to capture.
    if (event.pointerType !== 'touch' && event.isTrusted)
      event.currentTarget.setPointerCapture(event.pointerId)
  }

  /** A palm lands small and spreads, and a finger may land wide. */
  function resize(event: PointerEvent): void {
    const down = contacts.current.get(event.pointerId)
    if (down) contacts.current.set(event.pointerId, { ...down, width: widthOf(event) })
  }

  function lift(event: PointerEvent<HTMLButtonElement>): void {
    const down = contacts.current.get(event.pointerId)
    contacts.current.delete(event.pointerId)
    if (!down || rest.disabled) return
    const up = touchpointOf(event.nativeEvent)
    if (!isPress(down, up, event.currentTarget.getBoundingClientRect())) return
    // Two fingers on one button are one press.
    contacts.current.clear()
    onPress()
  }

  function click(event: MouseEvent): void {
    if (event.timeStamp - liftedAt > (event.detail === 0 ? UNCOUNTED_ECHO_MS : ECHO_MS)) onPress()
  }

  return (
    <button
      aria-label={label}
      {...rest}
      type="button"
      className={`button button-${shape} tone-${tone} ${beckons ? 'button-beckons' : ''} ${rest.className ?? ''}`}
      onPointerDown={land}
      onPointerMove={resize}
      onPointerUp={lift}
      onPointerCancel={(event) => contacts.current.delete(event.pointerId)}
      onKeyDown={(event) => {
        liftedAt = -Infinity
        rest.onKeyDown?.(event)
      }}
      onClick={click}
    >
      {icon && <Icon name={icon} />}
      {rest.children}
    </button>
  )
}
