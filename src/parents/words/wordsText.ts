import { MAX_WORD_LETTERS } from '../../words/typed'
import { MAX_OWN_WORDS } from '../../learning/child'

const some = (count: number): string => (count === 1 ? '1 word' : `${count} words`)

const en = {
  intro: 'Add family names, or anything your child loves. They come up at the end of lessons.',
  ownName: 'Your child’s own name is set with the child’s details.',
  kind: 'These are',
  kinds: { word: 'Words', family: 'Family names' },
  input: 'Type or paste them',
  inputHint: 'Hiragana, katakana or romaji. Put each on its own line, or separate them with commas.',
  example: 'ばあば, taiyaki',
  preview: 'What your child will write',
  empty: 'It appears here as you type.',
  listen: (word: string): string => `Listen to ${word}`,
  romaji:
    'Romaji hides long vowels and ん, so please listen and check. yuko gives ゆこ: type yuuko for ゆうこ. kenichi gives けにち: type ken’ichi for けんいち.',
  toKana: 'Edit as kana',
  joined: 'Spaces were closed up. For separate words, use a comma or a new line.',
  already: (words: string): string => `Already in the list: ${words}`,
  long: (words: string): string =>
    `Too long to come up in a lesson: ${words}. Once added, start it with its play button in the list.`,
  kanji: (letters: string): string =>
    `Kanji (${letters}) can be read in several ways. Please type the reading in kana or romaji.`,
  noModel: (letters: string): string =>
    `There is no kana to trace for ${letters}. Please remove or respell it.`,
  tooLong: (length: number): string => `This has ${length} letters, and the limit is ${MAX_WORD_LETTERS}.`,
  moreFaulty: (count: number): string => `…and ${count} more to correct.`,
  noRoom: (count: number): string =>
    `No room for ${some(count)}: the limit is ${MAX_OWN_WORDS} for each child. Remove some below to make room.`,
  add: (count: number): string => (count === 0 ? 'Add' : `Add ${some(count)}`),
  added: (count: number): string => `Added ${some(count)}.`,
  kept: 'What could not be added is still in the box.',
  saved: (count: number): string => `In the list (${count} of ${MAX_OWN_WORDS})`,
  none: 'Nothing has been added yet.',
  write: (word: string): string => `Write ${word} now`,
  remove: (word: string): string => `Remove ${word}`,
  removed: (word: string): string => `Removed ${word}. Your child’s handwriting is kept.`,
  undo: 'Undo',
}

const ja: typeof en = {
  intro: '家族の名前や、お子さんの好きなことばを追加できます。おけいこの最後に出てきます。',
  ownName: 'お子さん自身の名前は、お子さんの登録ページで設定します。',
  kind: '追加するもの',
  kinds: { word: 'ことば', family: '家族の名前' },
  input: '入力、または貼り付け',
  inputHint: 'ひらがな・カタカナ・ローマ字が使えます。複数あるときは、改行か「、」で区切ってください。',
  example: 'ばあば、たいやき',
  preview: 'お子さんが書く文字',
  empty: '入力すると、ここに表示されます。',
  listen: (word) => `「${word}」を聞く`,
  romaji:
    'ローマ字では、のばす音や「ん」が正しく変換されないことがあります。聞いて確かめてください。yuko は「ゆこ」になるので、「ゆうこ」は yuuko と入力します。kenichi は「けにち」になるので、「けんいち」は ken’ichi と入力します。',
  toKana: 'かなにして直す',
  joined: '空白は詰めました。別のことばにするには、「、」か改行で区切ってください。',
  already: (words) => `すでに追加されています：${words}`,
  long: (words) =>
    `長いため、レッスンには出てきません：${words}。追加したあと、一覧の再生ボタンから書けます。`,
  kanji: (letters) =>
    `漢字（${letters}）には複数の読み方があります。よみがなを、かなかローマ字で入力してください。`,
  noModel: (letters) => `「${letters}」にはお手本がありません。消すか、別の書き方にしてください。`,
  tooLong: (length) => `${length}文字あります。${MAX_WORD_LETTERS}文字までにしてください。`,
  moreFaulty: (count) => `ほかにも${count}個、直すところがあります。`,
  noRoom: (count) =>
    `1人${MAX_OWN_WORDS}個までのため、${count}個は追加できません。下の一覧から削除すると追加できます。`,
  add: (count) => (count === 0 ? '追加する' : `${count}個を追加する`),
  added: (count) => `${count}個を追加しました。`,
  kept: '追加できなかったものは、入力欄に残してあります。',
  saved: (count) => `追加したもの（${count} / ${MAX_OWN_WORDS}）`,
  none: 'まだ何も追加されていません。',
  write: (word) => `「${word}」を今すぐ書く`,
  remove: (word) => `「${word}」を削除`,
  removed: (word) => `「${word}」を削除しました。お子さんが書いた文字は残ります。`,
  undo: '元に戻す',
}

export const WORDS_TEXT = { en, ja }
