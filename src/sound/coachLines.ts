// The snail's words on a letter's shape, model-written. They are kept from `prompts.ts`, which home loads.
// After changing a row, run `npm run clips`.
import type { Fault, Way } from '../judge/coach/faults'
import type { Tip } from '../judge/coach/tip'
import { isSmall } from '../kana/chart'
import { strokeNames, type StrokeShape } from '../learning/report/strokeNames'
import type { Prompt } from './prompts'

const line = (text: string, spoken: string): Prompt => ({ text, spoken })

const THIS_LINE = line('この せんを', 'この線を、')
const STROKES: Partial<Record<StrokeShape, Prompt>> = {
  crossbar: line('よこの せんを', '横の線を、'),
  upright: line('たての せんを', '縦の線を、'),
  slant: line('ななめの せんを', '斜めの線を、'),
  tick: line('てんてんを', '点々を、'),
  ring: line('まるを', 'マルを、'),
}

const WAYS: Record<Way, Prompt> = {
  up: line('もっと うえに', 'もっと上に。'),
  down: line('もっと したに', 'もっと下に。'),
  left: line('もっと ひだりに', 'もっと左に。'),
  right: line('もっと みぎに', 'もっと右に。'),
  larger: line('わっかを おおきく', '輪っかを、大きく。'),
  smaller: line('わっかを ちいさく', '輪っかを、小さく。'),
}

const GOOD_SHAPE = line('いい かたちに なったね', 'いい形になったね！')
const GOOD_PLACE = line('いい ばしょに かけたね', 'いい場所に書けたね！')
const SMALL_ROOM = line('ひだり したの おへやに かこう', '左、下の、お部屋に書こう。')
const ROUND = line('まるく かけたね', '丸く書けたね！')
const LIKE_THIS = line('こんな かたちに', 'こんな形に。')

/** What to do, whether the stroke is named first, and the praise for having done it. */
const LINES: Record<Fault, readonly [tip: Prompt, namesStroke: boolean, mended: Prompt]> = {
  small: [
    line('もっと おおきく かこう', 'もっと大きく書こう。'),
    false,
    line('おおきく かけたね', '大きく書けたね！'),
  ],
  large: [
    line('もっと ちいさく かこう', 'もっと小さく書こう。'),
    false,
    line('ちいさく かけたね', '小さく書けたね！'),
  ],
  'off-centre': [line('まんなかに かこう', '真ん中に書こう。'), false, GOOD_PLACE],
  wide: [line('うえと したに ひろげよう', '上と下に広げよう。'), false, GOOD_SHAPE],
  tall: [line('よこに ひろげよう', '横に広げよう。'), false, GOOD_SHAPE],
  tilted: [
    line('まっすぐに かこう', 'まっすぐに書こう。'),
    false,
    line('まっすぐ かけたね', 'まっすぐ書けたね！'),
  ],
  short: [line('ながーく', 'ナガーク。'), true, line('ながく かけたね', '長く書けたね！')],
  long: [line('みじかく', '短く。'), true, line('みじかく かけたね', '短く書けたね！')],
  misplaced: [WAYS.up, true, GOOD_PLACE],
  'no-hook': [
    line('さいごは ぴょんと はねよう', '最後は、ピョンと跳ねよう。'),
    false,
    line('ぴょんと はねたね', 'ピョンと跳ねたね。'),
  ],
  loop: [WAYS.larger, false, line('いい わっかに なったね', 'いい輪っかになったね！')],
  straight: [line('まるく まげよう', '丸く曲げよう。'), true, ROUND],
  pointed: [line('かどを まるく', 'カドを丸く。'), false, ROUND],
  slanted: [line('この むきに', 'この向きに。'), true, line('いい むきに なったね', 'いい向きになったね！')],
  'no-cross': [
    line('せんを つきぬけよう', '線を突き抜けよう。'),
    false,
    line('つきぬけたね', '突き抜けたね！'),
  ],
  shape: [LIKE_THIS, true, GOOD_SHAPE],
}

export const COACH_LINES = {
  tryAgain: line('もう いっかい かいて みる？', 'もう一回、書いてみる？'),
  closer: line('さっきより よく なったね', 'さっきより、よくなったね。'),
  teachWhich: line('どっちが じょうずかな？ おしえて', 'どっちが上手かな？教えて。'),
  teachWrite: line('うまく かけないよ。おてほんを かいて', 'うまく書けないよ。お手本を書いて。'),
  teachThanks: line('ありがとう！ まねして みるね', 'ありがとう！真似してみるね。'),
  turnRound: line('かがみの もじだね。くるん', '鏡の文字だね。クルン！'),
}

export function tipLines(kana: string, { fault, stroke, way }: Tip): Prompt[] {
  if (fault === 'off-centre' && isSmall(kana)) return [SMALL_ROOM]
  const [tip, namesStroke] = LINES[fault]
  const shape = strokeNames(kana)[stroke ?? -1]?.shape ?? 'only'
  return [...(namesStroke ? [STROKES[shape] ?? THIS_LINE] : []), way ? WAYS[way] : tip]
}

export const mendedLine = ({ fault }: Tip): Prompt => LINES[fault][2]

export const ALL_COACH_LINES: readonly Prompt[] = [
  THIS_LINE,
  SMALL_ROOM,
  ...[STROKES, WAYS, COACH_LINES].flatMap((table) => Object.values(table)),
  ...Object.values(LINES).flatMap(([tip, , mended]) => [tip, mended]),
]
