import type * as en from '../en/paper'

export const paper: typeof en.paper = {
  what: 'お子さんが、まほうのかみに書いたものです（新しい順）。同じことばをまた書くと、新しいほうが残ります。',
  none: 'まだありません。まほうのかみに好きなことばを書くと、読み上げられて、そのものが出てきます。',
  usually: 'ふつうの書き方',
  alone: 'ひとりで書きました',
  helped: 'お手本を使いました',
  drawingOf: (text) => `「${text}」の絵`,
  more: 'もっと見る',
  remove: '削除',
  removeQuestion: (drawn) => `この${drawn ? '文字と絵' : '文字'}を削除しますか？ 元には戻せません。`,
  removeYes: '削除する',
}
