import type { ReactElement } from 'react'
import { neighbourOf, scriptOf } from '../../kana/chart'
import { say } from '../../sound/sound'
import { Redirect } from '../../ui/routing/Redirect'
import { navigate, useRoute } from '../../ui/routing/route'
import { chartRouteOf } from '../../ui/letters/chartTabs'
import { Practice } from '../../practice/letter/Practice'
import { useAskedStrictness } from '../../practice/letter/useAskedStrictness'

/** `#/trace/あ`: one letter from the chart, always with the full guide. */
export function Trace(): ReactElement {
  const kana = useRoute().path.slice('/trace/'.length)
  const [strictness, query] = useAskedStrictness()
  if (!scriptOf(kana)) return <Redirect to="/chart" />

  function go(by: number): void {
    const letter = neighbourOf(kana, by)
    void say({ letter })
    navigate(`/trace/${letter}${query}`)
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
