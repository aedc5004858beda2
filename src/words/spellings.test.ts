import { expect, test } from 'vitest'
import { spellingsOf } from './spellings'

/** The slips in her spelling, or null if it is no spelling of the word. */
function slipsIn(written: string, word: string): string[] | null {
  const slips = spellingsOf(word).map((letters, at) => letters.get(written.charAt(at)))
  return slips.every((slip) => slip !== undefined) ? slips.filter((slip) => slip !== 'none') : null
}

test.each([
  ['ぱんだ', 'パンダ', []],
  ['けえき', 'ケーキ', ['sound']],
  ['こうひい', 'コーヒー', ['sound', 'sound']],
  ['じゅうす', 'ジュース', ['sound']],
  ['おとおさん', 'おとうさん', ['sound']],
  ['おうかみ', 'おおかみ', ['sound']],
  ['とけえ', 'とけい', ['sound']],
  ['ばーば', 'ばあば', ['sound']],
  ['みかずき', 'みかづき', ['sound']],
  ['えおかく', 'えをかく', ['sound']],
  ['こんにちわ', 'こんにちは', ['sound']],
  ['でんしや', 'でんしゃ', ['size']],
  ['らつこ', 'らっこ', ['size']],
  ['りんこ', 'りんご', ['mark']],
  ['えんひつ', 'えんぴつ', ['mark']],
  ['えんびつ', 'えんぴつ', ['mark']],
  ['しよおほおしや', 'しょうぼうしゃ', ['size', 'sound', 'mark', 'sound', 'size']],
])('she may write %s for %s', (written, word, slips) => {
  expect(slipsIn(written, word)).toEqual(slips)
})

test.each([
  ['ざる', 'さる', 'a ゛ too many'],
  ['おし', 'うし', 'a vowel that draws nothing out'],
  ['かえ', 'かい', 'a second vowel'],
  ['けおき', 'ケーキ', 'another vowel for ー'],
  ['わし', 'はし', 'は that is said は'],
  ['あっー', 'あっう', 'ー after っ'],
  ['ふんーん', 'ふんうん', 'ー after ん'],
])('%s is not %s: it has %s', (written, word) => {
  expect(slipsIn(written, word)).toBeNull()
})
