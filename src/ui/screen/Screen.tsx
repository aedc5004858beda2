import { useEffect, useRef, type ReactElement, type ReactNode } from 'react'
import { Button } from '../buttons/Button'
import { Nudger, type Nudge } from './Nudger'
import { navigate } from '../routing/route'
import './Screen.css'

interface SurfaceProps {
  /** The screen's name, for a screen reader. */
  title: string
  className?: string
  /** What she is told when she does nothing. `null` only while the screen is not waiting for her. */
  nudge: Nudge | null
  children: ReactNode
}

/** Safari ignores `touch-action` for a pinch, and a long press opens a menu on some devices. */
const UNWANTED = ['gesturestart', 'contextmenu', 'dblclick', 'selectstart']

/** The whole glass, on which nothing scrolls, zooms or gets selected. Every child's screen stands on one. */
export function Surface({ title, className = '', nudge, children }: SurfaceProps): ReactElement {
  const surface = useRef<HTMLElement>(null)
  useEffect(() => {
    const element = surface.current
    const prevent = (event: Event): void => event.preventDefault()
    UNWANTED.forEach((type) => element?.addEventListener(type, prevent))
    return () => UNWANTED.forEach((type) => element?.removeEventListener(type, prevent))
  }, [])
  return (
    <main ref={surface} lang="ja" translate="no" className={`surface ${className}`}>
      <h1 className="unseen">{title}</h1>
      {children}
      {nudge && <Nudger nudge={nudge} surface={surface} />}
    </main>
  )
}

interface Props extends SurfaceProps {
  /** More buttons for the top bar, after the way back. */
  bar?: ReactNode
  /** Where the first button leads if not home, or what it does. With `null` there is none. */
  back?: string | (() => void) | null
  /** Scenery that fills the glass behind the bar and the body. */
  backdrop?: ReactNode
}

/** A child's screen: a top bar with the way back, and a body that keeps clear of her wrist. */
export function Screen({
  title,
  className = '',
  bar,
  back = '/',
  backdrop,
  nudge,
  children,
}: Props): ReactElement {
  const home = back === '/'
  return (
    <Surface title={title} className={`screen ${className}`} nudge={nudge}>
      {backdrop && <div className="screen-backdrop">{backdrop}</div>}
      <div className="screen-bar">
        {back !== null && (
          <Button
            icon={home ? 'home' : 'previous'}
            label={home ? 'おうちへ' : 'もどる'}
            data-testid="back"
            onPress={() => (typeof back === 'string' ? navigate(back) : back())}
          />
        )}
        {bar}
      </div>
      <div className="screen-body">{children}</div>
    </Surface>
  )
}
