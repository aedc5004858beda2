import type { ReactElement } from 'react'
import { neighbourOf, scriptOf } from '../../kana/chart'
import { CoachedPractice } from '../../practice/coach/CoachedPractice'
import { chartRouteOf } from '../../ui/letters/chartTabs'
import { Redirect } from '../../ui/routing/Redirect'
import { navigate, useRoute } from '../../ui/routing/route'
import { useAskedStrictness } from '../../practice/letter/useAskedStrictness'

/** `#/write/あ`: one letter beside its model, with no guide, and coached. */
export function Write(): ReactElement {
  const kana = useRoute().path.slice('/write/'.length)
  const [strictness, query] = useAskedStrictness()
  if (!scriptOf(kana)) return <Redirect to="/chart" />
  const go = (by: number): void => navigate(`/write/${neighbourOf(kana, by)}${query}`)
  return (
    <CoachedPractice
      key={kana + query}
      {...{ kana, strictness }}
      // She can see which letter she chose, so it is never counted as written from memory.
      step={4}
      isNew={false}
      tipping="free"
      back={chartRouteOf(kana)}
      onNext={() => go(1)}
      onPrevious={() => go(-1)}
    />
  )
}
