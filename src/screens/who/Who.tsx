import { useEffect, type ReactElement } from 'react'
import { newTarget } from '../../board/guides/targets'
import type { Child } from '../../learning/child'
import { SpeakButton } from '../../practice/desk/SpeakButton'
import { hush, playEffect, say, type Phrase } from '../../sound/sound'
import { selectChild, useChild, useChildren } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { Meadow } from '../../ui/pictures/Meadow'
import { navigate, screenName } from '../../ui/routing/route'
import { ChildTiles } from '../../ui/screen/ChildTiles'
import { Screen } from '../../ui/screen/Screen'
import './Who.css'

const ANIMAL_TILES = newTarget()
const QUESTION: Phrase[] = [{ prompt: 'who' }]

/** Each child finds herself by her animal. After a long absence it `asks`: it favours nobody, and has no way past. */
export function Who({ asks = false }: { asks?: boolean }): ReactElement {
  const children = useChildren()
  const current = useChild()
  useEffect(() => void say(...QUESTION), [])

  function choose({ id }: Child): void {
    hush()
    playEffect('pop')
    if (id !== current.id || screenName() === 'who') navigate('/')
    selectChild(id)
  }

  return (
    <Screen
      title="あそぶのは だれかな"
      className={asks ? 'who-asking' : ''}
      back={asks ? null : '/'}
      backdrop={<Meadow />}
      nudge={{ say: [...QUESTION, { prompt: 'tapOne' }], at: ANIMAL_TILES }}
      bar={
        asks && (
          <>
            <SpeakButton phrases={QUESTION} />
            <Button
              icon="lock"
              label="おとなの ひとへ (for grown-ups)"
              className="who-corner"
              data-testid="who-parents"
              onPress={() => navigate('/parents')}
            />
          </>
        )
      }
    >
      <ChildTiles
        of={children}
        chosenId={asks ? undefined : current.id}
        target={ANIMAL_TILES}
        testId="who"
        onPress={choose}
      />
    </Screen>
  )
}
