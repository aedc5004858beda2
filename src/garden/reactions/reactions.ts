import type { VerbId } from '../../words/grammar/verbs'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'

/** What two things do together. `dances.ts` says how each looks. */
export type Duet = keyof typeof DUETS
/** What one thing brings to the whole place. */
export type Weather = keyof typeof WEATHERS

export type Reaction = { readonly id: string; readonly actor: string; readonly line: string } & (
  | { readonly effect: Duet | VerbId; readonly partner: string }
  | { readonly effect: Weather; readonly partner: null }
)

/** For each effect: what is said, with A for the actor and B for its partner, then pairs as `actor>partner`. */
// prettier-ignore
const DUETS = {
  eats: ['Aが Bを もぐもぐ', `
    うさぎ>にんじん うま>にんじん さる>もも さる>バナナ さる>かき ゴリラ>バナナ りす>どんぐり りす>くり くま>はちみつ
    いぬ>ほね いぬ>にく ねこ>かんづめ ねずみ>チーズ うし>くさ ひつじ>くさ うま>くさ しか>くさ しまうま>くさ さい>くさ
    やぎ>てがみ ぞう>りんご かば>すいか ぶた>いも いのしし>いも パンダ>たけのこ コアラ>はっぱ きりん>はっぱ いもむし>はっぱ
    いもむし>なし とら>にく ライオン>にく はと>まめ にわとり>とうもろこし からす>かき とり>さくらんぼ とり>みかん
    あり>クッキー あり>だんご むし>すいか きつね>ぶどう しか>せんべい はりねずみ>いちご らくだ>サボテン
    くち>おにぎり くち>すし くち>もち くち>のり くち>ケーキ はし>ごはん スプーン>プリン スプーン>カレー`],
  chases: ['Aと Bが おいかけっこ', `
    ねこ>ねずみ いぬ>ねこ ねこ>ちょうちょ きつね>うさぎ おおかみ>ぶた いぬ>ひつじ ひよこ>にわとり さめ>さかな
    たこ>いか いるか>ふね さる>かに おに>にんじゃ パトカー>バイク とり>とんぼ`],
  races: ['Aと Bが よーい どん', `
    うさぎ>かめ うま>しか うし>うま くるま>じてんしゃ でんしゃ>きしゃ しんかんせん>でんしゃ いるか>くじら
    さかな>えび かたつむり>みみず ひこうき>わし バス>タクシー とら>ライオン`],
  rides: ['Aが Bに のって しゅっぱつ', `
    いぬ>くるま くま>じてんしゃ さる>きしゃ ねこ>ふね ねずみ>うし かに>かめ とり>かば ひよこ>かも おひめさま>うま
    サンタ>そり ゆきだるま>そり てんし>くも おに>くも うさぎ>ロケット ねこ>ほうき ペンギン>こおり しろくま>こおり
    ぬいぐるみ>ふうせん きっぷ>でんしゃ かばん>ひこうき いし>トラック あり>くつ`],
  wears: ['Aに Bが よく にあうね', `
    ゆきだるま>ぼうし くま>ぼうし おひめさま>かんむり ライオン>かんむり ねこ>リボン きつね>はっぱ しか>リボン おに>めがね
    ツリー>ほし き>ほし やま>くも やま>ゆき ケーキ>いちご ケーキ>ろうそく もち>みかん ごはん>のり すし>えび
    つくえ>ほん つくえ>とけい て>ゆびわ いす>ぬいぐるみ`],
  walks: ['Aが Bと おでかけ', `
    ねこ>くつ あし>くつ くつした>くつ あし>くつした て>てぶくろ め>めがね ふく>ズボン シャツ>ネクタイ
    りす>きのこ あり>はね らっこ>かい らっこ>いし サンタ>プレゼント ふく>かばん`],
  shelters: ['Aが Bの したで あまやどり', `
    かえる>かさ ねこ>かさ かたつむり>はっぱ あり>きのこ うし>き しか>き てんとうむし>よつば ひよこ>かさ くつ>かさ`],
  sleeps: ['Aが Bで おやすみなさい', `
    いぬ>いえ ねこ>いす あかちゃん>ベッド ぬいぐるみ>ベッド ふくろう>き りす>き くま>やま ぶた>れんが
    おひめさま>しろ でんしゃ>えき きゅうきゅうしゃ>びょういん ねずみ>てぶくろ くま>テント かに>いし`],
  grows: ['Aの おかげで Bが おおきく なったよ', `
    あめ>はな あめ>つくし あめ>たけのこ あめ>きのこ あめ>くさ みず>き みず>はな みず>まめ みず>なす みず>きゅうり
    いけ>つくし たいよう>ひまわり たいよう>トマト たいよう>つくし みみず>だいこん ゆき>ゆきだるま ひ>もち かぜ>こいのぼり
    ぎゅうにゅう>ほね`],
  sings: ['Aと Bの おんがくかい', `
    とり>ふえ へび>ふえ さる>たいこ おに>たいこ ゴリラ>たいこ ぞう>らっぱ ねこ>ピアノ こおろぎ>ギター インコ>マイク
    ふえ>たいこ らっぱ>たいこ おおかみ>つき かえる>いけ かぜ>ふうりん うちわ>ふうりん みみ>でんわ みみ>かい
    にわとり>とけい くじら>うみ うし>ぶた`],
  juggles: ['Aが Bで あそんで いるよ', `
    いぬ>ボール ねこ>けいと ねこ>いと あざらし>ボール いるか>うきわ さる>こま て>こま て>さいころ
    あかちゃん>つみき パンダ>タイヤ ぞう>ふうせん おに>まめ あし>ボール うさぎ>もち`],
  circles: ['Aが Bの まわりを くるくる', `
    ちょうちょ>はな ちょうちょ>たんぽぽ はち>はな はち>ひまわり はち>ばら てんとうむし>つくし とり>さくら とんぼ>いけ
    つき>ちきゅう ちきゅう>たいよう ほし>つき ロケット>つき ひこうき>ふじさん ヘリコプター>タワー ふね>しま いと>くつした
    いと>ふく くし>けいと えんぴつ>ノート えんぴつ>てがみ むしめがね>あり かぎ>たからばこ うちわ>ひ おばけ>ろうそく`],
  hides: ['Bから Aが ばあ', `
    ひよこ>たまご きょうりゅう>たまご へび>たまご ちょうちょ>いもむし むし>いし もぐら>くさ たいよう>くも つき>くも
    うさぎ>つき うさぎ>ぼうし はと>ぼうし たこ>たからばこ にんじゃ>しろ ねこ>まど おばけ>かがみ てがみ>ポスト つくし>くさ つくし>くつ`],
  washes: ['Aで Bが ぴかぴか', `
    はぶらし>は はぶらし>わに せっけん>て せっけん>くるま みず>て みず>くつ おふろ>さる おふろ>あかちゃん
    くし>ねこ くし>いぬ くし>うま くし>ひつじ ほうき>いえ ふんすい>ぞう`],
} as const

/** For each: what is said, then the words that bring it. */
// prettier-ignore
const WEATHERS = {
  night: ['しずかな よるに なったよ', 'よる つき みかづき ほし'],
  meteors: ['ながれぼしが きらきら ながれるよ', 'ながれぼし'],
  sunshine: ['Aの ひかりで あかるく なったよ', 'たいよう ひ ろうそく'],
  rain: ['あめが ふって くさや はなが ぐんぐん のびるよ', 'あめ かみなり くも'],
  snow: ['ゆきが ふって きたよ', 'ゆき ゆきだるま こおり かきごおり'],
  rainbow: ['おおきな にじが でたよ', 'にじ ふんすい クレヨン えをかく'],
  wind: ['かぜが ぴゅーっと ふいたよ', 'かぜ うちわ もみじ'],
  petals: ['はなびらが ひらひら', 'さくら ばら'],
  bubbles: ['あわが ぷかぷか', 'しゃぼんだま せっけん かに'],
  fireworks: ['はなびが どーん', 'はなび'],
} as const

const entries = <Key extends string>(table: Record<Key, readonly [string, string]>) =>
  (Object.keys(table) as Key[]).flatMap((effect) => {
    const [line, rows] = table[effect]
    return rows
      .trim()
      .split(/\s+/)
      .map((row) => ({ effect, line, row }))
  })

export const REACTIONS: readonly Reaction[] = [
  ...entries(DUETS).map(({ effect, line, row }) => {
    const [actor = '', partner = ''] = row.split('>')
    return { id: `${actor} ${effect} ${partner}`, effect, actor, partner, line }
  }),
  ...entries(WEATHERS).map(({ effect, line, row }) => ({
    id: `${row} ${effect}`,
    effect,
    actor: row,
    partner: null,
    line,
  })),
]

/** `words` are the texts that she has written. */
export function possibleReactions(words: readonly string[]): Reaction[] {
  const written = new Set(words)
  return REACTIONS.filter(
    ({ actor, partner }) => written.has(actor) && (partner === null || written.has(partner)),
  )
}

/** The same, but with every name that she has written for a picture: わんわん does all that いぬ does. */
export function reactionsAmong(words: readonly string[]): Reaction[] {
  const byPicture = new Map<string | undefined, string[]>()
  for (const text of words) {
    const picture = wordOf(text)?.picture
    if (picture) byPicture.set(picture, [...(byPicture.get(picture) ?? []), text])
  }
  const namesFor = (text: string): string[] => byPicture.get(wordOf(text)?.picture) ?? []
  return REACTIONS.flatMap((rule) =>
    namesFor(rule.actor).flatMap((actor): Reaction[] =>
      rule.partner === null
        ? [{ ...rule, actor }]
        : namesFor(rule.partner).map((partner) => ({ ...rule, actor, partner })),
    ),
  )
}

/** What is said of it. `spell` may give each word the spelling that speech needs. */
export function reactionLine({ line, actor, partner }: Reaction, spell = spellingOf): string {
  return line.replace('A', spell(actor)).replace('B', spell(partner ?? ''))
}

/** Those who may come over from other pages, to meet one of the things that are `here`. */
export function partnersOf(here: readonly string[], reactions: readonly Reaction[]): string[] {
  const present = new Set<string | null>(here)
  const partners = reactions.flatMap(({ actor, partner }) =>
    partner === null || present.has(actor) === present.has(partner)
      ? []
      : present.has(actor)
        ? partner
        : actor,
  )
  return [...new Set(partners)]
}
