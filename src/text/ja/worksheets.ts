import type * as en from '../en/worksheets'

export const worksheets: typeof en.worksheets = {
  kind: '印刷するもの',
  kinds: {
    letters: '選んだ文字',
    weak: '苦手な文字',
    word: '名前やことば',
    names: '全員の名前',
    poster: 'ポスター',
  },
  hints: {
    letters: '1文字につき1列です。書き順つきのお手本、だんだんうすくなるなぞり書き、空のマスと続きます。',
    weak: 'まちがいの多い文字から順に並べます。',
    word: 'ことばを縦に書きます。右の列から、少しずつ手助けが減ります。',
    names: '1人1枚の、名前の練習プリントです。その子の動物の絵が入ります。',
    poster:
      'お子さんがいちばん上手に書けた文字で作る五十音表です。壁に貼ったり、おじいちゃんおばあちゃんに贈ったりできます。',
  },
  empty: {
    letters: '上の表から文字を選んでください。',
    weak: '今のところ、苦手な文字はありません。',
    word: '上の欄にことばを入れてください。',
    names: 'よみがなを登録したお子さんが、まだいません。',
    poster: 'かたつむりの手助けなしで、読める文字を1つ書くと、ポスターができます。',
  },
  nameless: (names) => `よみがながないため、プリントを作れないお子さん：${names}。`,
  clear: '選択を解除',
  word: '名前やことば',
  wordHint: 'かな、またはローマ字で入力します。のばす音や「ん」は、下の見本で確かめてください。',
  paper: '用紙',
  letter: 'レター',
  print: '印刷する',
  pages: (count) => `${count}ページ`,
  headings: { sheet: '', poster: '' },
  printHint: '印刷の画面からPDFに保存して、コンビニなどで印刷することもできます。',
}
