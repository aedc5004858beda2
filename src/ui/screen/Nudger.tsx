import {
  useEffect,
  useEffectEvent,
  useState,
  type CSSProperties,
  type ReactElement,
  type RefObject,
} from 'react'
import { NEXT_BUTTON, type Target } from '../../board/guides/targets'
import { Finger } from '../../board/guides/Finger'
import { hush, say, useSound, type Phrase } from '../../sound/sound'
import { Snail } from '../pictures/Snail'
import { waitForHer } from './waitForHer'
import './Nudger.css'

/** What the snail says and shows when she does nothing. */
export interface Nudge {
  readonly say: readonly Phrase[]
  /** What she should touch. The snail comes to it, and rings each of several. */
  readonly at?: Target | readonly Target[]
  /** For a screen that shows the way itself. */
  readonly show?: () => void
  /** Told when she has gone and when she is back, to stop whatever moves by script. */
  readonly onRest?: (resting: boolean) => void
}

export const GO_ON: Nudge = { say: [{ prompt: 'goOn' }], at: NEXT_BUTTON }

/** What the snail needs, in CSS px. */
const ROOM = 90

type Ring = Pick<DOMRect, 'left' | 'top' | 'width' | 'height'> & { borderRadius?: string }

function ringRound(target: Element): Ring {
  const { left, top, width, height } = target.getBoundingClientRect()
  const { borderRadius } = getComputedStyle(target)
  return { left, top, width, height, ...(parseFloat(borderRadius) > 0 && { borderRadius }) }
}

/** To the left of the thing, unless she would be cut off there or hide a button or words. */
function standsBelow({ left, top, height }: Ring): boolean {
  const hidden = document.elementFromPoint(left - ROOM / 2, top + height - ROOM / 2)?.closest('button, p')
  return (left < ROOM || Boolean(hidden)) && top + height + ROOM < innerHeight
}

interface Props {
  nudge: Nudge
  surface: RefObject<HTMLElement | null>
}

/** Attributes of the surface hide and still it, not state: her next touch may begin a stroke. */
export function Nudger({ nudge, surface }: Props): ReactElement | null {
  const [shown, setShown] = useState({ count: 0, rings: [] as Ring[], below: false })
  const mark = (name: string, on: boolean): void => void surface.current?.toggleAttribute(`data-${name}`, on)

  const rest = useEffectEvent((resting: boolean) => {
    mark('nudging', false)
    if (surface.current?.hasAttribute('data-resting') === resting) return
    mark('resting', resting)
    nudge.onRest?.(resting)
  })
  const show = useEffectEvent(() => {
    // Under the question of who is playing.
    if (surface.current && getComputedStyle(surface.current).visibility === 'hidden') return false
    const targets = [nudge.at ?? []].flat().flatMap(({ elements }) => elements())
    const rings = targets.map(ringRound)
    setShown({ count: shown.count + 1, rings, below: rings.slice(0, 1).some(standsBelow) })
    mark('nudging', targets.length > 0)
    nudge.show?.()
    // Words that are waiting for a tap keep their place.
    if (useSound.getState().waiting) return false
    void say(...nudge.say)
    return true
  })

  const asked = JSON.stringify([nudge.say, nudge.at])
  useEffect(() => {
    let spoke = false
    const stop = waitForHer({
      onNudge: () => (spoke = show() || spoke),
      onRest: () => rest(true),
      onBack() {
        // A nudge that locked speech could not say is stale once she has touched.
        if (spoke && useSound.getState().waiting) hush()
        spoke = false
        rest(false)
      },
    })
    // The rings would be left where the buttons were.
    const turned = (): void => void surface.current?.removeAttribute('data-nudging')
    addEventListener('resize', turned)
    return () => {
      stop()
      rest(false)
      removeEventListener('resize', turned)
    }
  }, [asked, surface])

  const [first, second] = shown.rings
  if (!first) return null
  const bottom = first.top + first.height
  return (
    <div
      key={shown.count}
      className="nudge teaches"
      data-testid="nudge"
      onAnimationEnd={({ target, currentTarget }) => target === currentTarget && mark('nudging', false)}
    >
      {shown.rings.map((ring, index) => (
        <i key={index} style={ring} />
      ))}
      <div
        className={shown.below ? 'nudge-below' : undefined}
        style={{ left: first.left, top: bottom, '--from-left': `${first.left}px` } as CSSProperties}
      >
        <Snail mood="happy" />
      </div>
      {!second && (
        <Finger style={{ left: first.left + first.width * 0.6, top: first.top + first.height * 0.6 }} />
      )}
    </div>
  )
}
