import type * as en from '../en/worksheets'

export const worksheets: typeof en.worksheets = {
  kind: '印刷するもの',
  kinds: { letters: '選んだ文字', weak: '苦手な文字', word: '名前やことば', poster: 'ポスター' },
  hints: {
    letters: '1文字につき1列です。書き順つきのお手本、だんだんうすくなるなぞり書き、空のマスと続きます。',
    weak: 'まちがいの多い文字から順に並べます。',
    word: 'ことばを縦に書きます。右の列から、少しずつ手助けが減ります。',
    poster:
      'お子さんがいちばん上手に書けた文字で作る五十音表です。壁に貼ったり、おじいちゃんおばあちゃんに贈ったりできます。',
  },
  empty: {
    letters: '上の表から文字を選んでください。',
    weak: '今のところ、苦手な文字はありません。',
    word: '上の欄にことばを入れてください。',
    poster: '文字を1つ書くと、ポスターができます。',
  },
  clear: '選択を解除',
  word: '名前やことば',
  wordHint: 'かな、またはローマ字で入力します。のばす音や「ん」は、下の見本で確かめてください。',
  paper: '用紙',
  letter: 'レター',
  print: '印刷する',
  pages: (count) => `${count}ページ`,
  printHint: '印刷の画面からPDFに保存して、コンビニなどで印刷することもできます。',
}
