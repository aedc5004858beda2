/** How soon a Japanese child has a word: she says it at two, knows it by four, or learns it later. */
export type Familiarity = 'two' | 'four' | 'later'

/**
 * Model-written, from no survey. `two` is for what most children say before their third birthday, and in this
 * form: they have おうち and おひさま long before いえ and たいよう. A word that is in neither list is `later`.
 */
export const FAMILIAR: Readonly<Record<Exclude<Familiarity, 'later'>, string>> = {
  two: `
    いぬ ねこ うさぎ さる くま うし うま ぶた ぞう きりん かえる かめ とり ひよこ あり ちょうちょ むし さかな かに
    はな はっぱ どんぐり ほし あめ みず いし
    りんご みかん いちご ぶどう すいか にんじん たまご にく ごはん おにぎり ぎゅうにゅう おちゃ いも
    くるま でんしゃ しんかんせん じてんしゃ しょうぼうしゃ きゅうきゅうしゃ ふね ひこうき ふうせん
    すべりだい あかちゃん おばけ て め みみ くち は あし ほっぺ くつ くつした ぼうし ふく めがね かばん
    つみき たいこ しゃぼんだま かさ いす ほん とけい でんわ おふろ はぶらし くすり かぎ
    パンダ ライオン ゴリラ ペンギン パン バナナ トマト ケーキ アイス チーズ カレー ジュース
    バス パトカー トラック バイク ズボン ボール テレビ スプーン`,
  four: `
    りす ひつじ やぎ とら しか きつね ねずみ かば さい らくだ しまうま おおかみ しろくま もぐら へび わに きょうりゅう
    にわとり はと からす ふくろう こうもり はち とんぼ てんとうむし かたつむり いもむし みみず
    たこ いか えび くじら いるか さめ くらげ かい ざりがに あざらし らっこ
    き くさ さくら ひまわり たんぽぽ きのこ たいよう つき くも ゆき にじ かぜ かみなり よる はなび ながれぼし
    ひ いけ やま うみ こおり ゆきだるま はね つの ほね
    もも なし かき くり さくらんぼ なす きゅうり だいこん かぼちゃ たまねぎ とうもろこし じゃがいも まめ のり すし もち
    だんご せんべい べんとう なべ しお はちみつ かきごおり きしゃ うきわ こいのぼり
    いえ えき がっこう びょういん おみせ しんごう かんらんしゃ おに にんじゃ おひめさま てぶくろ ゆびわ
    こま だるま ぬいぐるみ らっぱ ふえ つくえ ろうそく えんぴつ はさみ てがみ はし まど かがみ せっけん ほうき
    えをかく ほんをよむ てをふる
    コアラ カンガルー ハムスター フラミンゴ ツリー メロン レモン キウイ パイナップル ピーマン ブロッコリー ソフトクリーム
    プリン ドーナツ クッキー チョコ ホットケーキ ピザ ラーメン コーヒー タクシー ロケット ヘリコプター テント ポスト
    サンタ ロボット エプロン シャツ リボン ピアノ ギター クレヨン ゲーム プレゼント カメラ ベッド マイク タイヤ ハート`,
}

const BY_TEXT = new Map(
  (['four', 'two'] as const).flatMap((age) => FAMILIAR[age].split(/\s+/).map((text) => [text, age] as const)),
)

export const familiarityOf = (text: string): Familiarity => BY_TEXT.get(text) ?? 'later'
