import { toHiragana } from '../../kana/chart'
import { romajiToKana } from '../../words/typed/romajiToKana'
import { writingOf } from '../../words/typed/writing'

// Model-written: how Japanese family names commonly end, and the commonest of those that end otherwise or are foreign.
const KANJI_END = /[田藤山川木井村本野中橋原島嶋崎﨑林松岡谷沢澤辺邊邉部口森池石内上下浦尾西水保塚沼]$|^金子$/
const KANA_END =
  /.(?:だ|やま|[かが]わ|むら|もと|[はばわ]ら|[さざ]わ|[しじ]ま|ざき|ぐち|[はば]し|ばやし|おか|べ|たに|うち|ぬま|[とど]う|うえ|まつ|もり)$/
const OTHERS =
  `すずき たなか ささき しみず はやし もり はら おの おおの なかの うえの たかの ふじい いしい さかい あらい いまい
  さくらい まつい あおき たかぎ かねこ みうら きくち くぼ ふじた むらた しばた もりた おおた みずの おおつか まつお やました きのした
  さとう いとう かとう さいとう ごとう こんどう えんどう あんどう くどう`.split(/\s+/)
const FOREIGN =
  `smith すみす brown ぶらうん johnson じょんそん williams うぃりあむず jones じょーんず miller みらー davis でいびす
  wilson うぃるそん anderson あんだーそん white ほわいと martin まーてぃん garcia がるしあ rodriguez ろどりげす santos さんとす
  silva しるば nguyen ぐえん kim きむ park ぱく chen ちぇん wang わん lee singh khan patel`.split(/\s+/)
/** No family name is longer, even in romaji. */
const LONGEST = 20

/** Romaji leaves out the long vowels: Sato is さとう. */
const shortened = (kana: string): string => kana.replace(/([おとど])[うお]/g, '$1')

/** Whether it looks like one. Many do not, so only a yes tells much. */
export function isFamilyName(name: string): boolean {
  if (name.length > LONGEST) return false
  if (FOREIGN.includes(toHiragana(name.toLowerCase()))) return true
  const writing = writingOf(name)
  if (writing === 'kanji') return KANJI_END.test(name)
  const kana = writing === 'kana' ? toHiragana(name) : (romajiToKana(name)[0] ?? '')
  return (
    KANA_END.test(kana) ||
    OTHERS.some((other) => kana === other || (writing !== 'kana' && kana === shortened(other)))
  )
}
