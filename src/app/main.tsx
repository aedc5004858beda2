import '../ui/theme.css'
import '../ui/base.css'
import { createRoot } from 'react-dom/client'
import { watchFingers } from '../board/fingersDown'
import { startSound } from '../sound/sound'
import { App } from './App'
import { startUpdates } from './updates'
import { watchActivity } from './watchActivity'

watchFingers()
startSound()
startUpdates()
watchActivity()

const root = document.getElementById('root')
if (root) createRoot(root).render(<App />)
