import type * as en from '../en/shapes'

const WAYS = { up: '上に', down: '下に', left: '左に', right: '右に', larger: '大きく', smaller: '小さく' }

export const shapes: typeof en.shapes = {
  faults: {
    small: () => 'マスいっぱいに、大きく書きましょう。',
    'off-centre': () => 'マスのまん中に書きましょう。',
    large: () => 'もう少し小さく書きましょう。',
    'off-room': () => 'お手本のように、マスの1つの部屋に書きましょう。',
    wide: () => 'もう少し縦長に書きましょう。',
    tall: () => 'もう少し横に広く書きましょう。',
    tilted: () => '傾かないように、まっすぐ書きましょう。',
    short: (stroke) => `${stroke}を、もう少し長く書きましょう。`,
    long: (stroke) => `${stroke}を、もう少し短く書きましょう。`,
    misplaced: (stroke, way) => `${stroke}を、もう少し${WAYS[way]}書きましょう。`,
    'no-hook': (stroke) => `${stroke}の終わりを、はねましょう。`,
    loop: (_, way) => `結びを、もう少し${WAYS[way]}書きましょう。`,
    straight: (stroke) => `${stroke}に、丸みをつけましょう。`,
    pointed: (stroke) => `${stroke}の角を、丸く曲げましょう。`,
    slanted: (stroke) => `${stroke}の向きを、お手本に合わせましょう。`,
    'no-cross': (stroke) => `${stroke}を、交わる線の先まで出しましょう。`,
    shape: (stroke) => `${stroke}の曲がり方を、お手本に近づけましょう。`,
  },
  neat: 'ていねいに書ける',
  title: '字の形',
  toWorkOn: '気をつけたいこと',
  overviewHint:
    '形のせいで不合格になることはありません。アドバイスがオンなら、プリントにも同じところにしるしがつきます。',
  untried: 'なぞる線なしでこの文字を書くと、形を見ます。',
  isNeat: '最後になぞる線なしで書いたとき、気になるところはありませんでした。ぜひほめてあげてください。',
  isFair: '大きさと位置はよくできています。細かい形は、設定の判定を「ふつう」以上にすると見ます。',
  unsure: '読める字です。形については、まだはっきり言えることがありません。',
  hers: 'お手本と重ねると',
  mended: 'そこを直すと',
  changed: '字の変わりかた',
  changedHint: 'なぞる線なしで書いた字のうち、よくなった文字の「前」と「今」です。',
  source: '形はお手本と比べて判断しています。確かめたのは大人の字で、子どもの字ではありません。',
}
