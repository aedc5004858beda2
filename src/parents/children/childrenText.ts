import { MAX_CHILDREN, UNDO_DAYS } from '../../storage/limits'
import { MAX_SHOWN_NAME } from '../../learning/family/names'

const en = {
  intro: 'Each child has their own letters, garden and settings, and finds them by their animal.',
  playing: 'Playing now',
  play: 'Switch to this child',
  edit: 'Edit',
  addName: 'Add a name',
  add: 'Add a child',
  years: (age: number): string => `${age} years`,
  refusals: {
    tooManyChildren: `One device has room for ${MAX_CHILDREN} children. Delete one to make room.`,
    noSuchChild: 'This child is no longer on this device.',
  },

  name: 'Name (optional)',
  nameHint: 'As you would like to see it here.',
  nameTooLong: `This name is too long to show. Please keep it to ${MAX_SHOWN_NAME} characters.`,
  reading: 'Name in kana, to practise',
  readingHint: 'Its letters come early in the lessons. Correct it here, in kana or romaji.',
  withoutReading: 'The reading goes in the field just above. You can also save without one.',
  listen: 'Listen',
  age: 'Age (optional)',
  noAge: 'Not given',
  ageHint: 'Under five, or with no age, the app is gentle about stroke order.',
  animal: 'Animal',
  animalHint: 'Let your child choose. No two children share one.',
  save: 'Save',
  cancel: 'Cancel',
  remove: 'Delete this child',
  removeAsk: (name: string): string =>
    `Delete ${name}, with all their letters, garden and cards? You can undo this for at least ${UNDO_DAYS} days.`,
  removeYes: 'Yes, delete',
}

const ja: typeof en = {
  intro: '文字の記録、おにわ、設定はお子さんごとに分かれます。お子さんは動物の絵で自分を選びます。',
  playing: 'いま使っています',
  play: 'この子に切りかえる',
  edit: '編集',
  addName: '名前を入れる',
  add: 'お子さんを追加',
  years: (age) => `${age}歳`,
  refusals: {
    tooManyChildren: `1台に登録できるのは${MAX_CHILDREN}人までです。追加するには、使っていない登録を削除してください。`,
    noSuchChild: 'このお子さんは、この端末にはもう登録されていません。',
  },

  name: '名前（任意）',
  nameHint: 'このページに表示する名前です。漢字でもかまいません。',
  nameTooLong: `名前が長すぎます。${MAX_SHOWN_NAME}文字までにしてください。`,
  reading: '練習する名前（よみがな）',
  readingHint:
    '名前の文字は、おけいこの早いうちに出てきます。読みが違うときは、かなかローマ字で直してください。',
  withoutReading: 'よみがなは、すぐ上の欄に入れます。入れずに保存することもできます。',
  listen: '聞く',
  age: '年齢（任意）',
  noAge: '指定しない',
  ageHint: '4歳以下や年齢の指定がないときは、書き順をやさしく判定します。',
  animal: '動物',
  animalHint: 'お子さんに選んでもらいましょう。ほかの子と同じ動物は選べません。',
  save: '保存',
  cancel: 'キャンセル',
  remove: 'この登録を削除',
  removeAsk: (name) =>
    `「${name}」の登録を削除しますか？ 文字の記録、おにわ、お手紙も削除されます。少なくとも${UNDO_DAYS}日間は元に戻せます。`,
  removeYes: '削除する',
}

export const CHILDREN_TEXT = { en, ja }
