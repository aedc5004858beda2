import type { Look } from './changes'
import type { Colour } from './colours'
import type { Word, WordKind } from './word'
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
  /** So is whatever she says this of: a cat that she sets flying. */
  readonly look?: Look
  /** The plain answers, one of which is her hint: every word of these kinds, and each of `words`. */
  readonly kinds?: readonly WordKind[]
  readonly words?: string
  /** Those that a kind parent would take as well. In every list a word stands for all its other names. */
  readonly also?: string
  /** Those that are not right after all. */
  readonly but?: string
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
  asking('red-food', 'あかい たべもの', '赤い食べ物', PLATE, { colour: 'red', words: 'りんご いちご トマト さくらんぼ すいか うめぼし いくら とうがらし あずき ケチャップ ジャム ウインナー にんじん たこ かに えび',
    also: 'もも ぶどう かき にく ハム ベーコン ステーキ まぐろ たい しゃけ エビフライ ピーマン かぶ いも くだもの あめ2 キャンディー グミ ゼリー かきごおり ジュース スパゲッティ ピザ すし ざりがに' }),
  asking('yellow-food', 'きいろい たべもの', '黄色い食べ物', PLATE, { colour: 'yellow', words: 'バナナ レモン とうもろこし チーズ たまご パイナップル プリン かぼちゃ たまごやき めだまやき オムライス バター マンゴー ポテト',
    also: 'みかん なし くり いも じゃがいも はちみつ カレー ホットケーキ クレープ ワッフル メロンパン パン クッキー ポップコーン チャーハン ラーメン スパゲッティ スープ ピーマン キウイ メロン りんご あめ2 キャンディー グミ ゼリー ジュース かきごおり' }),
  asking('green-food', 'みどりの たべもの', '緑の食べ物', PLATE, { colour: 'green', words: 'きゅうり ピーマン ブロッコリー メロン キウイ まめ すいか キャベツ はくさい ほうれんそう ねぎ サラダ アボカド ゼリー おちゃ',
    also: 'ぶどう りんご なし かぼちゃ のり とうがらし だんご もち くさ はっぱ あめ2 キャンディー グミ かきごおり' }),
  asking('food', 'おいしい もの', 'おいしいもの', PLATE, { kinds: ['food'],
    look: { trait: 'tasty' }, also: 'さかな たこ いか かに えび かい まぐろ うなぎ たい かき2 ふぐ きのこ たけのこ いね みず こおり' }),
  asking('animal', 'すきな どうぶつ', '好きな動物', 'paw-prints', { kinds: ['animal', 'bird', 'fish'],
    also: 'かたつむり', but: 'おしり さんご' }),
  asking('flying', 'そらを とぶ もの', '空を飛ぶもの', 'wing', { kinds: ['bird', 'aircraft'], words: 'はち ちょうちょ とんぼ こうもり てんとうむし おばけ てんし せみ ほたる か はえ かぶとむし くわがた ドラゴン ようせい まほうつかい ヒーロー しゃぼんだま',
    look: { motion: 'flies' }, also: 'むし ばった かまきり ばいきん ユニコーン サンタ そり トナカイ ほうき うちゅうひこうし うちゅうじん ながれぼし くも かぜ はなび はね ボール たんぽぽ おりづる', but: 'だちょう ひよこ ロープウェイ' }),
  asking('swimming', 'およぐ いきもの', '泳ぐ生き物', 'water-wave', { kinds: ['fish'], words: 'かめ かえる わに かば ペンギン かも はくちょう しろくま らっこ あひる がちょう かもめ ペリカン ビーバー カピバラ かっぱ にんぎょ',
    look: { motion: 'swims' }, also: 'いぬ へび ぞう とら くま うま', but: 'さんご かき2 ひとで やどかり' }),
  asking('vehicle', 'のりもの', '乗り物', 'wheel', { kinds: ['vehicle', 'boat', 'aircraft'], words: 'うま ろば らくだ メリーゴーランド ジェットコースター かんらんしゃ ぶらんこ シーソー スケボー',
    also: 'ぞう ほうき すべりだい スキー', but: 'こいのぼり たこ2 かみひこうき ふうせん' }),
  asking('bug', 'ちいさな むし', '小さな虫', 'magnifying-glass-tilted-left', { kinds: ['bug'],
    but: 'ばいきん' }),
  asking('cold', 'つめたい もの', '冷たいもの', 'snowflake', { words: 'こおり ゆき ゆきだるま かきごおり みず アイス ソフトクリーム パフェ ゼリー プリン ヨーグルト ジュース ぎゅうにゅう すいか れいぞうこ プール かわ うみ',
    look: { trait: 'cold' }, also: 'あめ かぜ いけ みずたまり ふんすい シャワー みずでっぽう いし おちゃ コーヒー ミルク すいとう そば うどん とうふ サラダ きゅうり トマト メロン くだもの さかな スケート スキー せんぷうき' }),
  asking('round', 'まるい もの', '丸いもの', 'hollow-red-circle', { words: 'ボール つき たいよう りんご みかん すいか もも だんご ふうせん しゃぼんだま タイヤ うきわ せんべい メロン トマト とけい ちきゅう ぶどう ドーナツ クッキー ピザ ホットケーキ まる たこやき どらやき あんパン メロンパン にくまん うめぼし キャベツ ブルーベリー あめ2 キャンディー おさら ボタン おかね メダル すず タンバリン ビーだま どろだんご やきゅう バスケット だんごむし',
    look: { trait: 'round' }, also: 'たまご かき なし さくらんぼ くり たまねぎ かぼちゃ じゃがいも かぶ まめ レモン キウイ ココナッツ いくら くだもの れんこん しいたけ もち おにぎり のりまき なると ハム めだまやき ハンバーグ ハンバーガー コロッケ おこのみやき ケーキ たんじょうび パン パイ ワッフル アイス わたあめ グミ どんぐり ひまわり たんぽぽ ほし どせい はなび いし いけ ゆきだるま だるま こま たいこ ヨーヨー カスタネット けんだま テニス ボウリング シール ゆびわ めがね うでどけい ヘルメット けいと かがみ うちわ むしめがね フライパン ちゃわん コップ ちょうちん かんらんしゃ ききゅう ユーフォー め ほっぺ おしり てんとうむし かたつむり ふぐ マンボウ' }),
  asking('clothes', 'みに つける もの', '身につけるもの', 't-shirt', { kinds: ['clothes'],
    also: 'メダル ほうせき くちべに ばんそうこう タオル ハンカチ すいとう かさ うきわ とけい スキー スケート' }),
]

export const riddleOf = (id: string | undefined): Riddle | undefined =>
  RIDDLES.find((riddle) => riddle.id === id)

const isAmong = (list: string | undefined, { picture }: Word): boolean =>
  list?.split(' ').some((each) => wordOf(each)?.picture === picture) ?? false

export function isPlainAnswer({ kinds = [], words, but }: Riddle, text: string): boolean {
  const word = wordOf(text)
  return word !== undefined && (kinds.includes(word.kind) || isAmong(words, word)) && !isAmong(but, word)
}

/** `look` is what she has just written of it. */
export function answers(riddle: Riddle, text: string, look: Look = {}): boolean {
  const word = wordOf(text)
  if (!word) return false
  if (riddle.colour && look.colour)
    return look.colour === riddle.colour && RIDDLES.some((any) => any.picture === PLATE && answers(any, text))
  const saidSo = Object.entries(riddle.look ?? {}).some(([sort, value]) => look[sort as keyof Look] === value)
  return saidSo || isPlainAnswer(riddle, text) || isAmong(riddle.also, word)
}
