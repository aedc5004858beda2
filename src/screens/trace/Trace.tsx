import type { ReactElement } from 'react'
import { lettersOf, scriptOf } from '../../kana/chart'
import { isStrictness } from '../../learning/strictness'
import { say } from '../../sound/sound'
import { Redirect } from '../../ui/routing/Redirect'
import { navigate, useRoute } from '../../ui/routing/route'
import { chartRouteOf } from '../../ui/letters/chartTabs'
import { Practice } from '../../practice/letter/Practice'

/** `#/trace/あ`: one letter from the chart, always with the full guide. */
export function Trace(): ReactElement {
  const { path, query } = useRoute()
  const kana = path.slice('/trace/'.length)
  const script = scriptOf(kana)
  if (!script) return <Redirect to="/chart" />
  const asked = query.get('strictness')
  const strictness = isStrictness(asked) ? asked : undefined

  const letters = lettersOf(script)

  function go(by: number): void {
    const letter = letters[(letters.indexOf(kana) + by + letters.length) % letters.length] ?? kana
    void say({ letter })
    navigate(`/trace/${letter}${strictness ? `?strictness=${strictness}` : ''}`)
  }

  return (
    <Practice
      key={kana + strictness}
      kana={kana}
      step={1}
      strictness={strictness}
      back={chartRouteOf(kana)}
      onNext={() => go(1)}
      onPrevious={() => go(-1)}
    />
  )
}
