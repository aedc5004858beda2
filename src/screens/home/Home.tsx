import { Suspense, useDeferredValue, type ReactElement, type ReactNode } from 'react'
import { isHalfDone } from '../../learning/child'
import { say } from '../../sound/sound'
import { useChild, useChildCount } from '../../storage/children/children'
import { Button, type Tone } from '../../ui/Button'
import { Snail } from '../../ui/Snail'
import { Icon } from '../../ui/Icon'
import { lazyExtra } from '../../ui/lazyExtra'
import { Meadow } from '../../ui/Meadow'
import { Picture } from '../../ui/Picture'
import { navigate } from '../../ui/route'
import { Surface } from '../../ui/Screen'
import { today } from '../../ui/useToday'
import { Names } from './Names'
import './Home.css'

// It needs the table of words, which a first visit can do without.
const Parade = lazyExtra(async () => (await import('./Parade')).Parade)
const InstallNotices = lazyExtra(async () => (await import('../../install/InstallNotices')).InstallNotices)

function Door({
  to,
  name,
  tone,
  children,
}: {
  to: string
  name: string
  tone: Tone
  children: ReactNode
}): ReactElement {
  return (
    <Button
      shape="tile"
      tone={tone}
      className="home-door"
      data-testid={`to-${to}`}
      onPress={() => navigate(`/${to}`)}
    >
      {children}
      <span>{name}</span>
    </Button>
  )
}

export function Home(): ReactElement {
  const child = useChild()
  const several = useChildCount() > 1
  // What loads lazily is not asked for until her buttons are there.
  const shown = useDeferredValue(true, false)

  return (
    <Surface
      title="なぞって"
      className="screen home"
      nudge={{ say: [{ prompt: 'homeStart' }], at: '.home-lesson' }}
    >
      <div className="screen-backdrop">
        <Meadow />
        <Suspense>{shown && Object.keys(child.words).length > 0 && <Parade words={child.words} />}</Suspense>
      </div>
      <div className="screen-bar home-bar">
        {several && (
          <Button
            shape="round"
            label="あそぶ ひとを えらぶ"
            className="home-who"
            data-testid="to-who"
            onPress={() => navigate('/who')}
          >
            <Picture name={child.settings.animal} />
          </Button>
        )}
        <Names child={child} />
        <div className="home-grown-ups">
          <Suspense>{shown && <InstallNotices />}</Suspense>
          <Button
            icon="lock"
            label="おとなの ひとへ (for grown-ups)"
            data-testid="to-parents"
            onPress={() => navigate('/parents')}
          />
        </div>
      </div>
      <div className="screen-body home-body">
        <Button
          shape="tile"
          className="home-lesson"
          data-testid="to-lesson"
          onPress={() => {
            // Here, because speech stays locked until it has been asked for inside a tap.
            void say({ prompt: isHalfDone(child.lesson, today()) ? 'lessonGoesOn' : 'warmUp' })
            navigate('/lesson')
          }}
        >
          <div className="home-snail">
            <svg viewBox="0 0 200 100" aria-hidden="true">
              <path d="M4 78C30 92 62 70 62 46c0-24-30-24-30 0 0 26 34 41 66 41h70" pathLength={1} />
            </svg>
            <Snail />
          </div>
          <div className="home-start">
            <span>きょうの おけいこ</span>
            <Icon name="play" />
          </div>
        </Button>
        <div className="home-doors">
          <Door to="chart" name="あいうえお" tone="peach">
            <svg className="home-letters" viewBox="0 0 100 100" aria-hidden="true">
              {[...'あかいき'].map((kana, index) => (
                <g key={kana} transform={`translate(${index % 2 ? 2 : 52} ${index < 2 ? 2 : 52})`}>
                  <rect width="46" height="46" rx="10" />
                  <text x="23" y="36">
                    {kana}
                  </text>
                </g>
              ))}
            </svg>
          </Door>
          <Door to="garden" name="おにわ" tone="leaf">
            <Picture name="house-with-garden" />
          </Door>
          <Door to="games" name="あそび" tone="sky">
            <Picture name="locomotive" />
          </Door>
          <Door to="cards" name="おてがみ" tone="rose">
            <Picture name="love-letter" />
          </Door>
        </div>
      </div>
    </Surface>
  )
}
