import '../ui/theme.css'
import '../ui/base.css'
import { options, render } from 'preact'
import { watchFingers } from '../board/input/fingersDown'
import { startSound } from '../sound/sound'
import { awaitsErasing, deletedIds } from '../storage/children/roster'
import { App } from './App'
import { startUpdates } from './updates'
import { watchActivity } from './watchActivity'
import { watchZoom } from './watchZoom'

// Effects would otherwise wait for a paint, and iOS starts speech only within the tap that asked for it.
options.requestAnimationFrame = (flush) => queueMicrotask(flush)

watchFingers()
startSound()
startUpdates()
watchActivity()
watchZoom()
if (deletedIds().some(awaitsErasing))
  void import('../storage/children/deletion').then(({ eraseExpired }) => eraseExpired())

const root = document.getElementById('root')
// At once, since `rescue.ts` looks for the app as soon as this script has run.
if (root) render(<App />, root)
