import { useEffect, type CSSProperties, type ReactElement } from 'react'
import { lettersOn } from '../../kana/chart'
import { say } from '../../sound/sound'
import { useChild } from '../../storage/children/children'
import { useBestInk } from '../../storage/records/herInk'
import { Button } from '../../ui/Button'
import { Snail } from '../../ui/Snail'
import { navigate, useRoute } from '../../ui/route'
import { Screen } from '../../ui/Screen'
import { CHART_TABS } from '../../ui/chartTabs'
import { Tile } from './Tile'
import './Chart.css'

export function Chart(): ReactElement {
  const child = useChild()
  const best = useBestInk(child.id)
  const { path } = useRoute()
  const pages = CHART_TABS.filter(({ katakana }) => !katakana || child.settings.katakana)
  const page = pages.find(({ route }) => route === path) ?? CHART_TABS[0]

  useEffect(() => void say({ prompt: 'chart' }), [])

  const letters = lettersOn(page.columns)
  const suggested = letters.find((kana) => !child.letters[kana]) ?? letters[0]
  const bar = (
    <>
      <Snail className="chart-guide" />
      {pages.map((each) => (
        <Button
          key={each.route}
          shape="round"
          tone={each === page ? 'sun' : 'paper'}
          className="chart-tab"
          label={`${each.sign}：${each.name}`}
          aria-pressed={each === page}
          onPress={() => navigate(each.route)}
        >
          {each.sign}
        </Button>
      ))}
    </>
  )

  return (
    <Screen
      className="chart-screen"
      title={page.name}
      bar={bar}
      nudge={{ say: [{ prompt: 'chart' }], at: `.chart-tile[data-kana=${suggested}]` }}
    >
      <div
        className="chart"
        data-testid="chart"
        style={{ '--columns': page.columns.length } as CSSProperties}
      >
        {page.columns.map((column, place) => (
          <div key={place} className={`chart-column chart-column-${place % 5}`}>
            {column.map((kana, row) =>
              kana ? <Tile key={kana} kana={kana} child={child} ink={best[kana]} /> : <span key={row} />,
            )}
          </div>
        ))}
      </div>
    </Screen>
  )
}
