import type * as en from '../en/gate'

export const gate: typeof en.gate = {
  languageName: '日本語',
  title: '保護者の方へ',
  ask: '次の数字を順に入力してください。',
  wrong: '違っていました。新しい数字を入力してください。',
  resting: '少しの間、手を離してお待ちください。',
  answer: '答え',
  erase: '消す',
  back: 'あそびにもどる',
  spelt: { 4: '四', 5: '五', 6: '六', 7: '七', 8: '八', 9: '九' },
}
