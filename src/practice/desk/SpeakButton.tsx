import { useEffect, useRef, type ReactElement } from 'react'
import { say, useSound, type Phrase } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import './SpeakButton.css'

interface Props {
  phrases?: readonly Phrase[]
  /** For a screen that shows something in step with its words. */
  onPress?: () => void
}

/** Says the phrases again. It pulses while speech is waiting for a tap to unlock it. */
export function SpeakButton({ phrases = [], onPress = () => void say(...phrases) }: Props): ReactElement {
  const button = useRef<HTMLButtonElement>(null)
  // An attribute, not state: the engine may answer in the middle of a stroke, when React must not render.
  useEffect(() => {
    const show = (): void => void button.current?.toggleAttribute('data-waiting', useSound.getState().waiting)
    show()
    return useSound.subscribe(show)
  }, [])
  return (
    <Button
      ref={button}
      icon="speak"
      tone="sun"
      label="もういちど きく"
      className="speak-button desk-speak"
      data-testid="speak"
      onPress={onPress}
    />
  )
}
