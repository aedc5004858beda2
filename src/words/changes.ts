import type { Colour } from './colours'
import type { Trait } from './traits'

/** Saved looks hold these names, so none may be removed. */
// prettier-ignore
export const MOTIONS = [
  'walks', 'runs', 'dawdles', 'flies', 'swims', 'hops', 'dances', 'spins', 'rolls', 'sleeps', 'sings',
  'laughs', 'cries', 'fumes', 'eats', 'shines', 'hides',
] as const
export type Motion = (typeof MOTIONS)[number]
export const SIZES = ['big', 'small'] as const
export const SHAPES = ['long', 'thin', 'upside-down'] as const
export const MAX_COUNT = 9

/** How a thing differs from its usual self. */
export interface Look {
  readonly colour?: Colour
  readonly size?: (typeof SIZES)[number]
  readonly shape?: (typeof SHAPES)[number]
  readonly count?: number
  readonly motion?: Motion
  readonly trait?: Trait
}

/** One form of a word that changes things. */
export interface Change {
  readonly text: string
  readonly spoken: string
  readonly look: Look
}

/** What each does, then its forms, each with a spelling that speech reads rightly. Model-written. */
// prettier-ignore
const TABLE: readonly (readonly [Look, string])[] = [
  [{ colour: 'red' }, 'あかい=赤い あか=赤'],
  [{ colour: 'blue' }, 'あおい=青い あお=青'],
  [{ colour: 'yellow' }, 'きいろい=黄色い きいろ=きいろ'],
  [{ colour: 'green' }, 'みどり=緑 みどりいろ=緑色'],
  [{ colour: 'white' }, 'しろい=白い しろ=白'],
  [{ colour: 'black' }, 'くろい=黒い くろ=黒'],
  [{ colour: 'pink' }, 'ピンク=ピンク ももいろ=桃色'],
  [{ colour: 'purple' }, 'むらさき=紫'],
  [{ colour: 'orange' }, 'オレンジ=オレンジ オレンジいろ=オレンジいろ'],
  [{ colour: 'brown' }, 'ちゃいろい=茶色い ちゃいろ=茶色'],
  [{ colour: 'aqua' }, 'みずいろ=水色'],
  [{ size: 'big' }, 'おおきい=大きい おおきな=大きな おっきい=おっきい でかい=でかい'],
  [{ size: 'small' }, 'ちいさい=小さい ちいさな=小さな ちっちゃい=ちっちゃい'],
  [{ shape: 'long' }, 'ながい=長い ふとい=太い'],
  [{ shape: 'thin' }, 'ほそい=細い たかい=高い'],
  [{ shape: 'upside-down' }, 'さかさま=逆さま さかだち=逆立ち'],
  [{ count: 2 }, 'ふたつ=二つ にひき=二匹'],
  [{ count: 3 }, 'みっつ=三つ さんびき=三匹'],
  [{ count: MAX_COUNT }, 'たくさん=たくさん いっぱい=いっぱい'],
  [{ motion: 'walks' }, 'あるく=歩く あるいた=歩いた'],
  [{ motion: 'runs' }, 'はしる=走る はしった=走った はやい=速い'],
  [{ motion: 'dawdles' }, 'ゆっくり=ゆっくり おそい=遅い'],
  [{ motion: 'flies' }, 'とぶ=飛ぶ とんだ=飛んだ とべ=飛べ'],
  [{ motion: 'swims' }, 'およぐ=泳ぐ およいだ=泳いだ'],
  [{ motion: 'hops' }, 'はねる=跳ねる ジャンプ=ジャンプ'],
  [{ motion: 'dances' }, 'おどる=踊る おどった=踊った ダンス=ダンス'],
  [{ motion: 'spins' }, 'まわる=回る くるくる=くるくる'],
  [{ motion: 'rolls' }, 'ころがる=転がる ころころ=ころころ'],
  [{ motion: 'sleeps' }, 'ねる=寝る ねた=寝た ねむる=眠る ねんね=ねんね'],
  [{ motion: 'sings' }, 'うたう=歌う うたった=歌った'],
  [{ motion: 'laughs' }, 'わらう=笑う わらった=笑った'],
  [{ motion: 'cries' }, 'なく=泣く ないた=泣いた'],
  [{ motion: 'fumes' }, 'おこる=怒る おこった=起こった'],
  [{ motion: 'eats' }, 'たべる=食べる たべた=食べた'],
  [{ motion: 'shines' }, 'ひかる=光る きらきら=きらきら'],
  [{ motion: 'hides' }, 'かくれる=隠れる かくれた=隠れた'],
]

export const CHANGES: readonly Change[] = TABLE.flatMap(([look, forms]) =>
  forms.split(' ').map((form) => {
    const [text = '', spoken = ''] = form.split('=')
    return { text, spoken, look }
  }),
)

export interface Particle {
  /** What she may write for it. */
  readonly text: string
  readonly usual: string
  /** The letter that it is said as. */
  readonly sound: string
}

export const PARTICLES: readonly Particle[] = [
  ...[...'がのをともにで'].map((text) => ({ text, usual: text, sound: text })),
  { text: 'か', usual: 'が', sound: 'が' },
  { text: 'は', usual: 'は', sound: 'わ' },
  { text: 'わ', usual: 'は', sound: 'わ' },
]
