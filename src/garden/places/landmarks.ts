import type { GardenBounds } from '../layout/bounds'
import type { Season } from './seasons'

/** Someone looks out of a door, things fall from a tree, or one leaps from the water or flies up. */
export type Surprise = 'peeps' | 'falls' | 'leaps' | 'flies'

const SEASONS: readonly Season[] = ['spring', 'summer', 'autumn', 'winter']

/** The button's name, how it answers, and the picture words that come in turn: for each season, or all year. */
// prettier-ignore
export const LANDMARKS = {
  house: ['とびらを とんとん', 'peeps', 'うさぎ ひよこ ねこ', 'かえる いぬ おばけ', 'たぬき りす ねこ', 'ゆきだるま サンタ くま'],
  shop: ['おみせを とんとん', 'peeps', 'コックさん パンダ ロボット ばあば おいしゃさん'],
  barn: ['こやを とんとん', 'peeps', 'ひよこ ひつじ ぶた', 'うし やぎ にわとり', 'うま ぶた にわとり', 'ひつじ うし トナカイ'],
  tent: ['てんとを とんとん', 'peeps', 'ぞう ライオン さる パンダ'],
  castle: ['おしろを とんとん', 'flies', 'てんし ユニコーン ドラゴン ようせい'],
  hollow: ['きの あなを のぞく', 'peeps', 'りす とり', 'かぶとむし くわがた', 'りす ふくろう', 'ふくろう りす'],
  window: ['まどを とんとん', 'flies', 'ちょうちょ つばめ', 'せみ てんとうむし', 'とんぼ もみじ', 'ゆき すずめ'],
  tree: ['きを ゆらす', 'falls', 'さくらんぼ てんとうむし', 'もも せみ', 'もみじ かき りんご', 'ゆき みかん'],
  trunk: ['おおきな きを ゆらす', 'falls', 'いもむし まつぼっくり', 'かぶとむし まつぼっくり', 'どんぐり もみじ くり', 'ゆき まつぼっくり'],
  palm: ['やしのきを ゆらす', 'falls', 'ココナッツ'],
  acacia: ['たかい きを ゆらす', 'falls', 'はっぱ はね'],
  pond: ['いけを のぞく', 'leaps', 'さかな おたまじゃくし', 'きんぎょ かえる', 'こい ざりがに', 'さかな こい'],
  waves: ['なみを のぞく', 'leaps', 'いるか くじら さかな しゃち'],
  lighthouse: ['とうだいを とんとん', 'flies', 'かもめ ペリカン'],
  mountain: ['やまに やっほー', 'flies', 'つばめ ききゅう', 'ききゅう わし', 'とんぼ からす', 'わし ききゅう'],
  windmill: ['ふうしゃを まわす', 'flies', 'ちょうちょ ふうせん', 'しゃぼんだま はち', 'もみじ とんぼ', 'ゆき はと'],
} as const satisfies Record<string, readonly [label: string, Surprise, ...string[]]>

export type Landmark = keyof typeof LANDMARKS

export const isLandmark = (name: string): name is Landmark => name in LANDMARKS

export function whoComes(landmark: Landmark, season: Season, tapsBefore: number): string {
  const [, , ...bySeason] = LANDMARKS[landmark]
  const texts = (bySeason[SEASONS.indexOf(season)] ?? bySeason[0]).split(' ')
  return texts[tapsBefore % texts.length] ?? ''
}

/** In the garden's units. */
export interface Area {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

const LEAST_SIDE = 0.8

/** Where she may tap a landmark: on the screen, clear of the buttons and her wrist. Nowhere, if too little is left. */
export function tappableOf({ w, floor, bar }: GardenBounds, area: Area): Area | undefined {
  const middle = (area.left + area.right) / 2
  const left = Math.max(0, Math.min(area.left, middle - LEAST_SIDE / 2))
  const right = Math.min(w, Math.max(area.right, middle + LEAST_SIDE / 2))
  const top = Math.max(area.top, left < bar.left || right > bar.right ? bar.bottom : 0)
  const bottom = Math.min(floor, Math.max(area.bottom, top + LEAST_SIDE))
  return Math.min(right - left, bottom - top) < LEAST_SIDE / 2 ? undefined : { left, top, right, bottom }
}
