import {
  startingSide,
  strokeNames,
  type StrokePlace,
  type StrokeShape,
  type Side,
} from '../../learning/report/strokeNames'
import type { Habit } from '../../learning/report/usualMistake'
import type { Language, Texts } from '../../text/language'

export interface Advice {
  readonly mistake: string
  readonly tip: string
}

interface Wording {
  shapes: Record<StrokeShape, string>
  places: Record<StrokePlace, string>
  stroke: (shape: string, place: string | null) => string
  swapsFirst: (kana: string, due: string, drew: string) => Advice
  swaps: (kana: string, due: string, drew: string) => Advice
  reverses: (kana: string, stroke: string, side: Side | null) => Advice
  confuses: (kana: string, other: string) => Advice
  general: (kana: string, strokes: number) => Record<Exclude<Habit['kind'], Exact>, Advice>
}
type Exact = 'swaps' | 'reverses' | 'confuses'

const EN_SIDES = { top: 'at the top', bottom: 'at the bottom', left: 'on the left', right: 'on the right' }
const JA_PLACES = { top: '上', middle: 'まん中', bottom: '下', left: '左', right: '右' }

const en: Wording = {
  shapes: {
    crossbar: 'crossbar',
    upright: 'downstroke',
    slant: 'slanting stroke',
    curve: 'curved stroke',
    long: 'long stroke',
    short: 'short stroke',
    tick: 'mark of ゛',
    ring: 'little ring',
    only: 'stroke',
  },
  places: { top: 'top', middle: 'middle', bottom: 'bottom', left: 'left', right: 'right' },
  stroke: (shape, place) => (place ? `the ${place} ${shape}` : `the ${shape}`),
  swapsFirst: (kana, due, drew) => ({
    mistake: `Starts ${kana} with ${drew}; it begins with ${due}.`,
    tip: `Before writing, ask “Where does it start?” and put a finger on ${due} together.`,
  }),
  swaps: (kana, due, drew) => ({
    mistake: `Draws ${drew} of ${kana} too early; ${due} comes before it.`,
    tip: 'Write it large in the air together, counting each stroke aloud.',
  }),
  reverses: (kana, stroke, side) => ({
    mistake: `Draws ${stroke} of ${kana} backwards; ${side ? `it starts ${EN_SIDES[side]}` : 'it goes clockwise from the bottom'}.`,
    tip: 'Write it on paper with a sticker where the stroke starts, and drive a finger off from there like a toy car.',
  }),
  confuses: (kana, other) => ({
    mistake: `Writes ${other} when asked for ${kana}.`,
    tip: `Put ${kana} and ${other} side by side, and let your child find what is different.`,
  }),
  general: (kana, strokes) => ({
    order: {
      mistake: `Draws the strokes of ${kana} in another order.`,
      tip: 'Write it large in the air together, counting each stroke aloud.',
    },
    backwards: {
      mistake: `Starts a stroke of ${kana} from its other end.`,
      tip: 'Find the starting dot together before the finger moves.',
    },
    unfinished: {
      mistake: `Lifts the finger before a stroke of ${kana} is finished.`,
      tip: 'Hum one long note while the stroke lasts, and stop only at its end.',
    },
    wrong: {
      mistake: `Wanders off the shape of ${kana}.`,
      tip: 'That is usual while a hand is learning. Try it large and slow, in sand or on a steamy window.',
    },
    mirrored: {
      mistake: `Writes ${kana} as its mirror image.`,
      tip: 'Most children do for a while. Mark where it starts, and say which way it goes from there.',
    },
    missing: {
      mistake: `Leaves out a stroke of ${kana}; it has ${strokes}.`,
      tip: `Count to ${strokes} together while writing it.`,
    },
    tooLarge: {
      mistake: `Writes the small ${kana} as large as an ordinary letter.`,
      tip: 'Call it the baby letter: it fits in just one of the square’s four rooms.',
    },
  }),
}

const ja: Wording = {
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
  places: JA_PLACES,
  stroke: (shape, place) => (place ? `${place}の${shape}` : shape),
  swapsFirst: (kana, due, drew) => ({
    mistake: `「${kana}」を${drew}から書き始めています。1画目は${due}です。`,
    tip: `書く前に「どこから始まるかな？」と声をかけ、${due}をいっしょに指さしてみましょう。`,
  }),
  swaps: (kana, due, drew) => ({
    mistake: `「${kana}」の${drew}を先に書いています。その前に${due}を書きます。`,
    tip: '「いち、に」と数えながら、空中に大きく書いてみましょう。',
  }),
  reverses: (kana, stroke, side) => ({
    mistake: `「${kana}」の${stroke}を逆向きに書いています。${side ? `${JA_PLACES[side]}から書き始めます` : '下から時計回りに書きます'}。`,
    tip: '紙に書いて書き始めにシールを貼り、「ここから出発」と指を走らせてみましょう。',
  }),
  confuses: (kana, other) => ({
    mistake: `「${kana}」のつもりで「${other}」を書くことがあります。`,
    tip: `「${kana}」と「${other}」を並べて、まちがいさがしをしてみましょう。`,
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
      tip: `いっしょに${strokes}まで数えながら書いてみましょう。`,
    },
    tooLarge: {
      mistake: `小さい「${kana}」が、ふつうの字と同じ大きさになっています。`,
      tip: '「赤ちゃんの字は、4つのお部屋のうち1つに入るよ」と伝えてみましょう。',
    },
  }),
}

const WORDING: Texts<Wording> = { en, ja }

/** A habit in plain words, with one thing to try. */
export function adviceOn(kana: string, habit: Habit, language: Language): Advice {
  const words = WORDING[language]
  const names = strokeNames(kana).map(({ shape, place }) =>
    words.stroke(words.shapes[shape], place && words.places[place]),
  )
  const name = (stroke: number) => names[stroke] ?? words.stroke(words.shapes.only, null)
  switch (habit.kind) {
    case 'swaps':
      return (habit.due === 0 ? words.swapsFirst : words.swaps)(kana, name(habit.due), name(habit.drew))
    case 'reverses':
      return words.reverses(kana, name(habit.stroke), startingSide(kana, habit.stroke))
    case 'confuses':
      return words.confuses(kana, habit.other)
    default:
      return words.general(kana, names.length)[habit.kind]
  }
}
