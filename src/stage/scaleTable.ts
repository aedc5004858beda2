import type { WordKind } from '../words/word'

/** Heights as a picture book has them: in the true order, but close enough to share a page. */
export const SCALES = {
  ant: 0.45,
  apple: 0.62,
  cat: 0.85,
  dog: 1,
  person: 1.15,
  horse: 1.3,
  elephant: 1.55,
} as const
type ScaleName = keyof typeof SCALES

export const SCALE_BY_KIND: Record<WordKind, ScaleName> = {
  animal: 'dog',
  bird: 'cat',
  bug: 'ant',
  fish: 'cat',
  vehicle: 'horse',
  boat: 'horse',
  aircraft: 'horse',
  plant: 'cat',
  food: 'apple',
  sky: 'person',
  nature: 'dog',
  building: 'elephant',
  person: 'person',
  body: 'cat',
  clothes: 'apple',
  toy: 'apple',
  thing: 'apple',
}

/** Where a word differs from its kind. Model-written. */
// prettier-ignore
export const SCALE_ROWS: readonly (readonly [ScaleName, string])[] = [
  ['ant', 'めだか おたまじゃくし どんぐり よつば たね め2 まつぼっくり'],
  ['ant', 'いちご くり さくらんぼ まめ うめぼし グミ ブルーベリー ピーナッツ あめ2 なると あずき にんにく'],
  ['ant', 'ゆびわ ボタン さいころ すず シール ビーだま かぎ きっぷ くすり ほうせき ばんそうこう けしゴム でんち くちべに ねじ'],
  ['apple', 'りす ねずみ はりねずみ もぐら かえる とかげ ハムスター カメレオン モルモット とり ひよこ すずめ つばめ インコ'],
  ['apple', 'ちょうちょ とんぼ かぶとむし くわがた かまきり さそり かたつむり'],
  ['apple', 'かに えび ふぐ かい ざりがに きんぎょ ひとで やどかり ねったいぎょ たつのおとしご かき2 チンアナゴ'],
  ['apple', 'つくし はっぱ たんぽぽ もみじ きのこ たけのこ いし みず こおり はね ほね あしあと おんぷ かみひこうき'],
  ['cat', 'ねこ うさぎ かめ くろねこ スカンク レッサーパンダ ビーバー コアラ おしり あかちゃん ようせい'],
  ['cat', 'すいか だいこん かぼちゃ なべ はくさい くだもの パイナップル メロン ピザ たんじょうび フランスパン'],
  ['cat', 'うきわ ふうせん ひ つの とりのす くものす ほし おなら'],
  ['cat', 'ふく きもの エプロン セーター シャツ ズボン スカート パジャマ ドレス コート リュック ランドセル'],
  ['cat', 'ぬいぐるみ たいこ もっきん にんぎょう おひなさま ギター バイオリン プレゼント なわとび しゃぼんだま つり スキー スケボー'],
  ['cat', 'かさ いす かがみ ほうき たからばこ そうじき せんぷうき はこ はた ごみばこ テレビ タイヤ トイレ パソコン むしとりあみ ぼうえんきょう レンジ'],
  ['dog', 'わし はくちょう くじゃく つる フラミンゴ ペリカン たこ いか あざらし らっこ まぐろ えい あしか ひまわり サボテン かどまつ'],
  ['dog', 'じてんしゃ そり さんりんしゃ ベビーカー スクーター くるまいす カヌー たこ2 ポスト しんごう バスてい おとうと いもうと かっぱ'],
  ['dog', 'つくえ まど ふとん せんたくき たんす テーブル シャワー えをかく ほんをよむ'],
  ['person', 'しか いのしし ろば ひょう パンダ カンガルー ゴリラ チーター トナカイ アルパカ オランウータン だちょう いるか マンボウ'],
  ['person', 'たけ ツリー たなばた いけ うみ かわ ゆきだるま くるま タクシー パトカー バイク レーシングカー ボート こいのぼり パラシュート'],
  ['person', 'すべりだい ふんすい ぶらんこ すなば てつぼう ふみきり せんろ テント シーソー プール'],
  ['person', 'ピアノ おふろ てをふる れいぞうこ はしご かいだん ベッド ソファ ドア'],
  ['horse', 'くま うし うま とら かば さい らくだ しまうま しろくま わに ライオン ユニコーン バイソン プテラノドン さめ しゃち'],
  ['horse', 'しま さくら よる はなび おに かぞく おすもうさん いえ おみせ トンネル パンやさん ケーキやさん こうじちゅう'],
  ['elephant', 'ぞう きりん きょうりゅう マンモス ドラゴン ティラノサウルス トリケラトプス ステゴサウルス かいじゅう くじら ジンベエザメ'],
  ['elephant', 'き やしのき もみのき にじ やま ふじさん もり かざん ふね ききゅう'],
]
