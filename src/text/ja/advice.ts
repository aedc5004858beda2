import type { Wording } from '../../learning/report/advice'

const PLACES = { top: '上', middle: 'まん中', bottom: '下', left: '左', right: '右' }

export const advice: Wording = {
  shapes: {
    crossbar: '横線',
    upright: '縦線',
    slant: 'ななめの線',
    curve: '曲がる線',
    long: '長い線',
    short: '短い線',
    tick: '濁点',
    ring: '小さな丸',
    only: '線',
  },
  places: PLACES,
  stroke: (shape, place) => (place ? `${place}の${shape}` : shape),
  swapsFirst: (kana, due, drew) => ({
    mistake: `「${kana}」を${drew}から書き始めています。1画目は${due}です。`,
    tip: '書く前に「どこから始まるかな？」と声をかけ、1画目をいっしょに指さしてみましょう。',
  }),
  swaps: (kana, due, drew) => ({
    mistake: `「${kana}」の${drew}を先に書いています。その前に${due}を書きます。`,
    tip: '「いち、に」と数えながら、空中に大きく書いてみましょう。',
  }),
  reverses: (kana, stroke, side) => ({
    mistake: `「${kana}」の${stroke}を逆向きに書いています。${side ? `${PLACES[side]}から書き始めます` : '下から時計回りに書きます'}。`,
    tip: '紙に書いて書き始めにシールを貼り、「ここから出発」と指を走らせてみましょう。',
  }),
  confuses: (kana, other) => ({
    mistake: `「${kana}」のつもりで「${other}」を書くことがあります。`,
    tip: '2つの文字を並べて、まちがいさがしをしてみましょう。',
  }),
  general: (kana, strokes) => ({
    order: {
      mistake: `「${kana}」の書き順が入れかわることがあります。`,
      tip: '「いち、に」と数えながら、空中に大きく書いてみましょう。',
    },
    backwards: {
      mistake: `「${kana}」の線を反対側から書くことがあります。`,
      tip: '指を動かす前に、書き始めの点をいっしょに探しましょう。',
    },
    unfinished: {
      mistake: `「${kana}」の線の途中で指が離れることがあります。`,
      tip: '「すーっ、ぴたっ」と声に出しながら、線の終わりまで書いてみましょう。',
    },
    wrong: {
      mistake: `「${kana}」の形から線がそれることがあります。`,
      tip: '手の動きが育つ途中ではよくあることです。砂場やお風呂の鏡に、大きくゆっくり書いてみましょう。',
    },
    mirrored: {
      mistake: `「${kana}」が鏡文字になることがあります。`,
      tip: 'この時期にはよくあることです。書き始めに印をつけ、どちらへ進むかをことばにしてあげましょう。',
    },
    missing: {
      mistake: `「${kana}」の線が1本足りないことがあります。全部で${strokes}画です。`,
      tip: '線の数をいっしょに数えてから、もう一度数えながら書いてみましょう。',
    },
    tooLarge: {
      mistake: `小さい「${kana}」が、ふつうの字と同じ大きさになっています。`,
      tip: '「赤ちゃんの字は、4つのお部屋のうち1つに入るよ」と伝えてみましょう。',
    },
  }),
}
