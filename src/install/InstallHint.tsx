import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react'
import { createPortal } from 'react-dom'
import { setPreferences, usePreferences } from '../storage/preferences'
import { Button } from '../ui/buttons/Button'
import { Icon } from '../ui/buttons/Icon'
import { Later } from '../ui/routing/Later'
import { lazyExtra } from '../ui/routing/lazyExtra'
import { useLanguage } from '../text/language'
import { useNoticesText } from '../text/noticesText'
import { useWay } from './way'
import '../ui/form/form.css'
import './InstallHint.css'

const InstallSteps = lazyExtra(async () => (await import('./InstallSteps')).InstallSteps)

/** A child may open it too, so it has one big way out, and a tap anywhere outside closes it. */
function Sheet({ title, onClose }: { title: string; onClose: () => void }): ReactElement {
  const text = useNoticesText().hint
  const sheet = useRef<HTMLElement>(null)
  useEffect(() => sheet.current?.focus(), [])

  /** Keeps the keyboard off the buttons that the veil hides. */
  function onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') onClose()
    if (event.key !== 'Tab') return
    event.preventDefault()
    const buttons = [...(sheet.current?.querySelectorAll('button') ?? [])]
    buttons[(buttons.findIndex((button) => button === event.target) + 1) % buttons.length]?.focus()
  }

  return (
    <div className="install-veil" lang={useLanguage()} onKeyDown={onKey}>
      <Button className="install-outside" aria-hidden tabIndex={-1} label={text.close} onPress={onClose} />
      <section
        ref={sheet}
        className="install-sheet"
        role="dialog"
        aria-modal
        aria-label={title}
        tabIndex={-1}
      >
        <div className="install-sheet-top">
          <h2>{title}</h2>
          <Button icon="close" label={text.close} tone="sun" onPress={onClose} />
        </div>
        <Later>
          <InstallSteps />
        </Later>
        <p className="form-hint">{text.later}</p>
      </section>
    </div>
  )
}

/** A small offer of the install steps, until the app is installed or the parent hides it. */
export function InstallHint(): ReactElement | null {
  const text = useNoticesText().hint
  const way = useWay()
  const { installDismissed } = usePreferences()
  const [open, setOpen] = useState(false)
  const opener = useRef<HTMLButtonElement>(null)
  if (installDismissed || way === 'installed') return null

  const title = way === 'insecure' ? text.insecure : text.add
  const close = () => {
    setOpen(false)
    opener.current?.focus()
  }
  return (
    <div className="install-hint" data-testid="install-hint">
      <Button ref={opener} aria-haspopup="dialog" onPress={() => setOpen(true)}>
        {title}
      </Button>
      <Button label={text.dismiss} onPress={() => setPreferences({ installDismissed: true })}>
        <Icon name="close" />
      </Button>
      {/* Outside the child's surface, where nothing can be scrolled. */}
      {open && createPortal(<Sheet title={title} onClose={close} />, document.body)}
    </div>
  )
}
