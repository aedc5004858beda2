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
  わんわん: 'いぬ',
  にゃーにゃー: 'ねこ',
  うっきっき: 'さる',
  うほうほ: 'ゴリラ',
  もーもー: 'うし',
  ひひーん: 'うま しまうま',
  ぶーぶー: 'ぶた いのしし くるま',
  めえめえ: 'ひつじ やぎ',
  ぱおーん: 'ぞう',
  がおー: 'とら ライオン',
  こんこん: 'きつね',
  ちゅーちゅー: 'ねずみ',
  わおーん: 'おおかみ',
  けろけろ: 'かえる',
  ぴよぴよ: 'ひよこ',
  ちゅんちゅん: 'とり',
  こけこっこー: 'にわとり',
  があがあ: 'かも',
  ぽっぽー: 'はと',
  かあかあ: 'からす',
  ほーほー: 'ふくろう',
  ぶんぶん: 'はち',
  ころころ: 'こおろぎ',
  ばぶばぶ: 'あかちゃん',
  // Ways of moving
  ぴょんぴょん: 'うさぎ カンガルー しか えび',
  のっしのっし: 'くま しろくま きりん かば さい らくだ わに',
  どしんどしん: 'きょうりゅう',
  ぱっかぱっか: 'ユニコーン',
  かりかり: 'りす ハムスター',
  むしゃむしゃ: 'パンダ コアラ いもむし',
  ちくちく: 'はりねずみ',
  もこもこ: 'もぐら',
  のろのろ: 'かめ かたつむり',
  にょろにょろ: 'へび みみず',
  よちよち: 'ペンギン',
  ひらひら: 'ちょうちょ',
  すいすい: 'とんぼ はくちょう そり ヨット カヌー',
  くねくね: 'たこ',
  ちょきちょき: 'かに ざりがに',
  ざぶーん: 'くじら いるか しゃち',
  ぷかぷか: 'くらげ らっこ ふぐ かい',
  ふわふわ: 'ふうせん おばけ',
  // Vehicles
  がたんごとん: 'でんしゃ モノレール',
  しゅっしゅっぽっぽ: 'きしゃ',
  びゅーん: 'しんかんせん ひこうき',
  ちりんちりん: 'じてんしゃ',
  うーかんかん: 'しょうぼうしゃ',
  ぴーぽーぴーぽー: 'きゅうきゅうしゃ',
  うーうー: 'パトカー',
  ぶるんぶるん: 'バイク',
  ぼー: 'ふね',
  ごごごー: 'ロケット',
  ばらばらばら: 'ヘリコプター',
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
