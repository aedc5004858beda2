import { Component, type ReactNode } from 'react'
import { CHOICES } from '../board/guides/targets'
import { Button } from '../ui/buttons/Button'
import { Snail } from '../ui/pictures/Snail'
import { navigate, screenName } from '../ui/routing/route'
import { Surface } from '../ui/screen/Screen'
import { reloadIfWhole } from './reload'
import './ErrorBoundary.css'

export class ErrorBoundary extends Component<{ children: ReactNode }, { crashed: boolean }> {
  state = { crashed: false }

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true }
  }

  /** Reloads too where it can, since whatever crashed may have left this page in a bad state. */
  startAgain = (): void => {
    navigate('/')
    this.setState({ crashed: false })
    void reloadIfWhole(() => screenName() === '')
  }

  render(): ReactNode {
    if (!this.state.crashed) return this.props.children
    return (
      <Surface title="あれれ" className="crash" nudge={{ say: [{ prompt: 'tapHere' }], at: CHOICES }}>
        <Snail className="crash-snail" />
        <p data-testid="crash">あれれ？ おうちに もどろう</p>
        <Button
          ref={CHOICES.ref}
          icon="home"
          label="おうちへ"
          tone="leaf"
          beckons
          onPress={this.startAgain}
        />
      </Surface>
    )
  }
}
