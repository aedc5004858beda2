import type { Polyline } from '../../geometry/point'
import { modelOf } from '../../kana/models'

/** For each accepted joined form, the strokes (from 0) that run on into the next with no lift. */
const JOINED: Record<string, readonly (readonly number[])[] | undefined> = {
  き: [[2]],
  さ: [[1]],
  ふ: [[0], [0, 2]],
  り: [[0]],
}

/** Forms common in print or in a plain hand that no joining of school strokes gives. Model-written, as `x y` pairs. */
const DRAWN: Record<string, readonly (readonly string[])[] | undefined> = {
  き: [
    ['24 27 78 23', '22 44 86 39', '49 12 57 40 72 63 52 58 32 62 26 76 33 90 52 94 78 93'],
    ['26 30 80 30', '24 52 84 52', '48 12 62 70', '30 76 42 90 72 94'],
  ],
  さ: [
    ['20 34 88 29', '48 12 58 38 76 62 52 55 32 60 26 75 34 89 52 94 76 93'],
    ['22 36 86 36', '48 14 62 66', '30 74 42 90 72 94'],
  ],
  や: [['14 52 50 38 76 34 88 42 86 56 74 62 62 60', '64 14 60 32', '30 18 52 96']],
  そ: [['33 18 43 32', '72 14 58 34 24 56 86 46 62 56 48 72 50 87 62 94 74 95']],
  コ: [['22 26 86 26 84 88', '20 82 84 82']],
  シ: [['28 16 48 28', '16 42 36 54', '22 92 52 82 76 60 92 32']],
  ツ: [['18 26 30 48', '44 20 54 42', '90 24 80 54 60 78 32 94']],
  ネ: [['54 12 54 30', '24 30 80 30 55 54 20 74', '54 54 54 96', '66 58 90 76']],
  ヒ: [['30 54 58 46 84 34', '30 14 30 82 38 90 88 90']],
  ヘ: [['12 68 44 28 98 82']],
  ラ: [['26 18 84 18', '18 42 90 42 80 68 60 86 36 96']],
  ワ: [['20 20 20 44', '20 20 88 20 82 52 64 78 38 94']],
}

/** Every accepted way to write a plain letter, the school form first. */
export function formsOf(kana: string): Polyline[][] {
  const school = modelOf(kana).map((stroke) => stroke.points)
  const joinedForms = (JOINED[kana] ?? []).map((joins) => joined(school, joins))
  return [school, ...joinedForms, ...(DRAWN[kana] ?? []).map((form) => form.map(lineOf))]
}

function joined(strokes: readonly Polyline[], joins: readonly number[]): Polyline[] {
  const form: Polyline[] = []
  strokes.forEach((stroke, index) => {
    form.push(joins.includes(index - 1) ? [...(form.pop() ?? []), ...stroke] : stroke)
  })
  return form
}

export function lineOf(pairs: string): Polyline {
  return [...pairs.matchAll(/(\d+) (\d+)/g)].map(([, x, y]) => [Number(x), Number(y)])
}
