import { toKatakana } from '../kana/chart'
import type { WordKind } from './word'
import { wordOf } from './words'

/** What a thing says, or how it goes: わんわん, がたんごとん. As a `word` it is a phrase that has a clip. */
export interface SoundWord {
  readonly text: string
  /** The spelling that speech pronounces rightly. */
  readonly spoken: string
}

/** Each sound word, and who makes it. One with no cry has a word for how it moves. Model-written. */
// prettier-ignore
export const MAKERS: Readonly<Record<string, string>> = {
  // Cries
  わんわん: 'いぬ プードル',
  にゃーにゃー: 'ねこ くろねこ',
  うっきっき: 'さる',
  うほうほ: 'ゴリラ オランウータン',
  もーもー: 'うし バイソン',
  ひひーん: 'うま しまうま',
  ぶーぶー: 'ぶた いのしし くるま おしり',
  めえめえ: 'ひつじ やぎ',
  ぱおーん: 'ぞう マンモス',
  がおー: 'とら ライオン ひょう ティラノサウルス かいじゅう ドラゴン',
  こんこん: 'きつね きつつき',
  ちゅーちゅー: 'ねずみ',
  わおーん: 'おおかみ',
  けろけろ: 'かえる',
  ぴよぴよ: 'ひよこ',
  ちゅんちゅん: 'とり すずめ',
  こけこっこー: 'にわとり',
  があがあ: 'かも あひる がちょう',
  ぽっぽー: 'はと',
  かあかあ: 'からす',
  ほーほー: 'ふくろう',
  ぶんぶん: 'はち はえ か',
  ころころ: 'こおろぎ だんごむし',
  みーんみーん: 'せみ',
  ぽんぽこ: 'たぬき',
  ばぶばぶ: 'あかちゃん',
  // Ways of moving
  ぴょんぴょん: 'うさぎ カンガルー しか えび ばった',
  のっしのっし: 'くま しろくま きりん かば さい らくだ わに かぶとむし',
  どしんどしん: 'きょうりゅう トリケラトプス ステゴサウルス',
  ぱっかぱっか: 'ユニコーン ろば',
  かりかり: 'りす モルモット ハムスター ビーバー',
  むしゃむしゃ: 'パンダ コアラ いもむし カピバラ レッサーパンダ',
  とことこ: 'だちょう つる くじゃく フラミンゴ しちめんちょう',
  ちくちく: 'はりねずみ',
  もこもこ: 'もぐら',
  のろのろ: 'かめ かたつむり なまけもの カメレオン',
  にょろにょろ: 'へび みみず うなぎ',
  ちょろちょろ: 'とかげ',
  ぴかぴか: 'ほたる',
  ゆらゆら: 'さんご チンアナゴ ひとで かい かき2 たつのおとしご ロープウェイ こいのぼり',
  よちよち: 'ペンギン あしか',
  ひらひら: 'ちょうちょ えい',
  すいすい: 'とんぼ はくちょう ペリカン かみひこうき そり ヨット カヌー ボート くるまいす',
  くねくね: 'たこ',
  ちょきちょき: 'かに ざりがに やどかり くわがた かまきり さそり',
  ざぶーん: 'くじら いるか しゃち',
  ぷかぷか: 'くらげ らっこ ふぐ マンボウ',
  ふわふわ: 'ふうせん おばけ',
  // Vehicles
  がたんごとん: 'でんしゃ モノレール ろめんでんしゃ かもつれっしゃ',
  かんかんかん: 'ふみきり',
  がががが: 'ショベルカー ブルドーザー トラクター',
  ういーん: 'クレーンしゃ ごみしゅうしゅうしゃ ロボット',
  ぐるぐる: 'ミキサーしゃ',
  ごろごろ: 'ベビーカー かみなり',
  きこきこ: 'さんりんしゃ',
  しゅっしゅっぽっぽ: 'きしゃ',
  びゅーん: 'しんかんせん ひこうき レーシングカー チーター つばめ',
  ちりんちりん: 'じてんしゃ',
  うーかんかん: 'しょうぼうしゃ はしごしゃ',
  ぴーぽーぴーぽー: 'きゅうきゅうしゃ',
  うーうー: 'パトカー',
  ぶるんぶるん: 'バイク スクーター',
  ぼー: 'ふね',
  ごごごー: 'ロケット',
  ばらばらばら: 'ヘリコプター',
  ぶくぶく: 'せんすいかん',
  どーん: 'はなび',
}

/** For every other word of a kind. */
const BY_KIND: Partial<Record<WordKind, string>> = {
  animal: 'とことこ',
  bird: 'ぱたぱた',
  bug: 'ちょこちょこ',
  fish: 'すいすい',
  vehicle: 'ぶっぶー',
  boat: 'ぷかぷか',
  aircraft: 'ふわふわ',
}

// In katakana, speech takes no letter for a particle.
const soundWord = (text: string): SoundWord => ({ text, spoken: toKatakana(text) })

export const SOUND_WORDS: readonly SoundWord[] = [
  ...new Set([...Object.keys(MAKERS), ...Object.values(BY_KIND)]),
].map(soundWord)

const BY_PICTURE = new Map(
  Object.entries(MAKERS).flatMap(([sound, makers]) =>
    makers.split(' ').map((maker) => [wordOf(maker)?.picture, sound] as const),
  ),
)

/** Every animal and vehicle has one, under any of its names. */
export function soundWordOf(text: string): SoundWord | undefined {
  const word = wordOf(text)
  const sound = word && (BY_PICTURE.get(word.picture) ?? BY_KIND[word.kind])
  return sound ? soundWord(sound) : undefined
}
