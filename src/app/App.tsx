import { useEffect, useLayoutEffect, type ReactElement } from 'preact/compat'
import { configureSound, hush } from '../sound/sound'
import { useChild } from '../storage/children/children'
import { afterPaint } from '../timing/afterPaint'
import { Redirect } from '../ui/Redirect'
import { screenName, useRoute } from '../ui/route'
import { ErrorBoundary } from './ErrorBoundary'
import { Lesson, SCREENS } from './routes'

/** These say nothing as they open, so what the last screen was saying must be stopped. */
const QUIET_SCREENS = ['', 'parents']

export function App(): ReactElement {
  const name = screenName(useRoute())
  const Current = SCREENS.get(name)
  const { id, settings } = useChild()
  const { speechRate, voice, effects } = settings
  // A layout effect, so that it is in force before a screen's first words.
  useLayoutEffect(() => configureSound({ rate: speechRate, voice, effects }), [speechRate, voice, effects])
  useLayoutEffect(() => {
    if (QUIET_SCREENS.includes(name)) hush()
  }, [name])
  // While she looks at home, so that its big button answers at once.
  useEffect(() => (name === '' ? afterPaint(Lesson.prepare) : undefined), [name])
  // Without this sign, `rescue.ts` takes over.
  useLayoutEffect(() => void (document.documentElement.dataset.started = ''), [])
  // A child's screen starts afresh if another tab takes its child away.
  return (
    <ErrorBoundary key={name === 'parents' ? name : name + id}>
      {Current ? <Current /> : <Redirect to="/chart" />}
    </ErrorBoundary>
  )
}
