import type { Look } from './changes'
import type { Colour } from './colours'
import type { WordKind } from './word'
import { wordOf } from './words'

/** A visitor's question, which has many right answers. */
export interface Riddle {
  /** Saved with her wish, so never change a released one. */
  readonly id: string
  readonly text: string
  readonly spoken: string
  /** Its clue, in `colour` if it has one. */
  readonly picture: string
  /** Any food that she makes this colour is right too. */
  readonly colour?: Colour
  /** Every word of these kinds is right, and so is each of `words` and any other name for its picture. */
  readonly kinds?: readonly WordKind[]
  readonly words?: string
}

const asking = (
  id: string,
  text: string,
  spoken: string,
  picture: string,
  right: Partial<Riddle>,
): Riddle => ({
  id,
  text: `なにか ${text}を かいて`,
  spoken: `ナニか、${spoken}を書いて。`,
  picture,
  ...right,
})

const PLATE = 'fork-and-knife-with-plate'

/** Model-written. */
// prettier-ignore
export const RIDDLES: readonly Riddle[] = [
  asking('red-food', 'あかい たべもの', '赤い食べ物', PLATE, { colour: 'red', words: 'りんご いちご トマト さくらんぼ すいか うめぼし いくら とうがらし あずき ケチャップ ジャム ウインナー にんじん たこ かに えび' }),
  asking('yellow-food', 'きいろい たべもの', '黄色い食べ物', PLATE, { colour: 'yellow', words: 'バナナ レモン とうもろこし チーズ たまご パイナップル プリン かぼちゃ たまごやき めだまやき オムライス バター マンゴー ポテト' }),
  asking('green-food', 'みどりの たべもの', '緑の食べ物', PLATE, { colour: 'green', words: 'きゅうり ピーマン ブロッコリー メロン キウイ まめ すいか キャベツ はくさい ほうれんそう ねぎ サラダ アボカド ゼリー おちゃ' }),
  asking('food', 'おいしい もの', 'おいしいもの', PLATE, { kinds: ['food'] }),
  asking('animal', 'すきな どうぶつ', '好きな動物', 'paw-prints', { kinds: ['animal', 'bird', 'fish'] }),
  asking('flying', 'そらを とぶ もの', '空を飛ぶもの', 'wing', { kinds: ['bird', 'aircraft'], words: 'はち ちょうちょ とんぼ こうもり てんとうむし おばけ てんし せみ ほたる か はえ かぶとむし くわがた ドラゴン ようせい まほうつかい ヒーロー しゃぼんだま' }),
  asking('swimming', 'およぐ いきもの', '泳ぐ生き物', 'water-wave', { kinds: ['fish'], words: 'かめ かえる わに かば ペンギン かも はくちょう しろくま らっこ あひる がちょう かもめ ペリカン ビーバー カピバラ かっぱ にんぎょ' }),
  asking('vehicle', 'のりもの', '乗り物', 'wheel', { kinds: ['vehicle', 'boat', 'aircraft'], words: 'うま ろば らくだ メリーゴーランド ジェットコースター かんらんしゃ ぶらんこ シーソー スケボー' }),
  asking('bug', 'ちいさな むし', '小さな虫', 'magnifying-glass-tilted-left', { kinds: ['bug'] }),
  asking('cold', 'つめたい もの', '冷たいもの', 'snowflake', { words: 'こおり ゆき ゆきだるま かきごおり みず アイス ソフトクリーム パフェ ゼリー プリン ヨーグルト ジュース ぎゅうにゅう すいか れいぞうこ プール かわ うみ' }),
  asking('round', 'まるい もの', '丸いもの', 'hollow-red-circle', { words: 'ボール つき たいよう りんご みかん すいか もも だんご ふうせん しゃぼんだま タイヤ うきわ せんべい メロン トマト とけい ちきゅう ぶどう ドーナツ クッキー ピザ ホットケーキ まる たこやき どらやき あんパン メロンパン にくまん うめぼし キャベツ ブルーベリー あめ2 キャンディー おさら ボタン おかね メダル すず タンバリン ビーだま どろだんご やきゅう バスケット だんごむし' }),
  asking('clothes', 'みに つける もの', '身につけるもの', 't-shirt', { kinds: ['clothes'] }),
]

export const riddleOf = (id: string | undefined): Riddle | undefined =>
  RIDDLES.find((riddle) => riddle.id === id)

export function answers({ kinds = [], words = '', colour }: Riddle, text: string, look: Look = {}): boolean {
  const word = wordOf(text)
  if (!word) return false
  if (colour && look.colour) return word.kind === 'food' && look.colour === colour
  return kinds.includes(word.kind) || words.split(' ').some((each) => wordOf(each)?.picture === word.picture)
}
