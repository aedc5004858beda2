import { useEffect, type ReactElement } from 'react'
import { PROMPTS } from '../sound/prompts'
import { say } from '../sound/sound'
import { Button } from '../ui/buttons/Button'
import { Snail } from '../ui/pictures/Snail'
import { navigate } from '../ui/routing/route'
import './Waiting.css'

/** Lies over her screen while the next one cannot be fetched. */
export function Waiting({ isAtHome }: { isAtHome: boolean }): ReactElement {
  useEffect(() => void say({ prompt: 'waiting' }), [])
  return (
    <aside className="waiting" lang="ja" translate="no" data-testid="waiting">
      <Snail />
      <p role="status">{PROMPTS.waiting.text}</p>
      {!isAtHome && <Button icon="home" label="おうちへ" tone="leaf" onPress={() => navigate('/')} />}
    </aside>
  )
}
