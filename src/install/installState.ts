import { create } from 'zustand'

/** `insecure` is plain HTTP. `failed` is a save that is not whole, and is tried again. */
type Offline = 'saving' | 'ready' | 'failed' | 'insecure' | 'unsupported'

interface InstallState {
  readonly offline: Offline
  /** Opens the browser's own install dialog, where it has offered one. */
  readonly prompt: (() => void) | null
  /** Whether it was installed from this very tab, which stays a tab. */
  readonly justInstalled: boolean
}

export const useInstall = create<InstallState>(() => ({
  offline: 'saving',
  prompt: null,
  justInstalled: false,
}))

/** Called at start-up, since the offer comes once, and may come before the install steps have loaded. */
export function watchInstallPrompt(): void {
  addEventListener('beforeinstallprompt', (event) => {
    // Otherwise the browser may slide its own banner over the board.
    event.preventDefault()
    const offer = event as Event & { prompt(): Promise<unknown> }
    const prompt = () => {
      // An offer can be used once.
      useInstall.setState({ prompt: null })
      offer.prompt().catch(() => undefined)
    }
    useInstall.setState({ prompt })
  })
  addEventListener('appinstalled', () => useInstall.setState({ prompt: null, justInstalled: true }))
}
