import { Component, type ReactNode } from 'react'
import { CHOICES } from '../board/guides/targets'
import { Button } from '../ui/buttons/Button'
import { Snail } from '../ui/pictures/Snail'
import { navigate } from '../ui/routing/route'
import { Surface } from '../ui/screen/Screen'
import './ErrorBoundary.css'

/** Reloads too, since a screen that failed to load is not fetched again otherwise. */
function startAgain(): void {
  navigate('/')
  location.reload()
}

export class ErrorBoundary extends Component<{ children: ReactNode }, { crashed: boolean }> {
  state = { crashed: false }

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true }
  }

  render(): ReactNode {
    if (!this.state.crashed) return this.props.children
    return (
      <Surface title="あれれ" className="crash" nudge={{ say: [{ prompt: 'tapHere' }], at: CHOICES }}>
        <Snail className="crash-snail" />
        <p data-testid="crash">あれれ？ おうちに もどろう</p>
        <Button ref={CHOICES.ref} icon="home" label="おうちへ" tone="leaf" beckons onPress={startAgain} />
      </Surface>
    )
  }
}
