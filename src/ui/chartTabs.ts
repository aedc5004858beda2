import { CHART, lettersOn, type ChartPage } from '../kana/chart'

export interface ChartTab {
  readonly route: string
  readonly name: string
  /** The letter on its button. */
  readonly sign: string
  readonly columns: ChartPage
  readonly katakana: boolean
}

// prettier-ignore
export const CHART_TABS: readonly [ChartTab, ...ChartTab[]] = [
  { route: '/chart', name: 'あいうえお', sign: 'あ', columns: CHART.hiragana[0], katakana: false },
  { route: '/chart/more', name: 'てんてん、まる、ちいさい じ', sign: 'が', columns: CHART.hiragana[1], katakana: false },
  { route: '/chart/katakana', name: 'かたかな', sign: 'ア', columns: CHART.katakana[0], katakana: true },
  { route: '/chart/katakana-more', name: 'かたかなの てんてん、まる、ちいさい じ', sign: 'ガ', columns: CHART.katakana[1], katakana: true },
]

export const chartRouteOf = (kana: string): string =>
  (CHART_TABS.find((page) => lettersOn(page.columns).includes(kana)) ?? CHART_TABS[0]).route
