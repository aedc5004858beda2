import { distance, type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, respace, startOf } from '../../geometry/polyline'
import { spanOf } from '../lines'
import { ownMisfit, type Compared, type Comparison } from './compare'
import { bowOf, crossingsOf, knotsOf, sharpestTurn } from './features'
import { heightOf, intoInk, inverseOf, widthOf, type Frame } from './frame'
import { STRENGTH_OF, WORTH_SAYING } from './limits'
import { SPACING } from './pattern'
import type { Finding } from './tip'
import {
  agreed,
  angleBetween,
  dot,
  heading,
  headingOf,
  minus,
  plus,
  scaledAbout,
  straightness,
  times,
  turnedAbout,
  weightedMiddle,
} from './vectors'
import { wayOf } from './wholeFaults'

/** A stroke, and the ways between her letter and the model's box. */
interface Seen extends Compared {
  readonly toModel: (line: Polyline) => Polyline
  readonly toInk: (line: Polyline) => Polyline
  /** Her letter's size, as a share of the model's. */
  readonly size: number
  readonly misfit: number
  /** How far it lies from its place when the frame is fitted to it too. */
  readonly astray: number
  readonly others: readonly Compared[]
}

type Found = Omit<Finding, 'stroke' | 'mended'> & { readonly better: () => Polyline }
type Check = (seen: Seen) => Found | null

/** By `straightness`. Only a stroke that goes one way has a length or a slant that a child can see. */
const SIMPLE = 0.7
const STRAIGHT = 0.93
/** In units. A shorter stroke is a dot, with no slant or curve to speak of. */
const SHORTEST_LINE = 25
/** The frame of a scribble may be flat, and would stretch a line without end. */
const LONGEST_LINE = 2000
/** A model with less bow is no curve, and one with a sharper turn has a corner of its own. */
const CURVED = 0.16
const SMOOTH = 0.6
/** In units: her knot crosses within this of where the model's does. */
const KNOT_REACH = 22
/** In units: ink so near to a stroke looks as if it reached it. */
const TOUCHING = 3

/** The model's stroke in her letter's frame, laid where hers is. */
function likeModel({ model, body, toInk }: Seen): Polyline {
  const shift = minus(weightedMiddle(body), weightedMiddle(toInk(model.body)))
  return toInk(model.whole).map((point) => plus(point, shift))
}

const length: Check = ({ model, body, line, toModel, toInk, size }) => {
  if (model.isMark || straightness(model.body) < SIMPLE) return null
  const wanted = lengthOf(model.body)
  const ratio = agreed(
    Math.log(lengthOf(toModel(body)) / wanted),
    Math.log(lengthOf(body) / size / wanted) * 1.3,
    Math.log(spanOf([toModel(body)]) / spanOf([model.body])) * 1.3,
    // Where her hook begins is a guess, so the whole of it must be out too.
    Math.log(lengthOf(toModel(line)) / lengthOf(model.whole)) * 1.5,
  )
  const extra = wanted * Math.abs(Math.exp(ratio) - 1)
  // It grows from the end that is in its place, or from between if both are out.
  const [start, end] = [startOf, endOf].map((of) => distance(of(body), of(toInk(model.body))))
  const anchor = plus(
    startOf(body),
    times(minus(endOf(body), startOf(body)), (start ?? 0) / ((start ?? 0) + (end ?? 0) || 1)),
  )
  return {
    fault: ratio > 0 ? 'long' : 'short',
    strength: Math.min(Math.abs(ratio) / WORTH_SAYING.length, extra / WORTH_SAYING.extraLength),
    better: () => line.map((point) => scaledAbout(anchor, Math.exp(-ratio), point)),
  }
}

const place: Check = ({ model, body, line, toModel, toInk, others, astray }) => {
  if (others.length < 2) return null
  const laid = toModel(body)
  const [from, to] = [weightedMiddle(laid), weightedMiddle(model.body)]
  const way = heading(from, to)
  // Of two strokes, it is hard to say which has moved.
  const sureness = others.length > 2 ? 1 : 0.7
  // Both ends must be out that way, or it is only too long, or slanted.
  const ends = model.isMark
    ? []
    : [startOf, endOf].map((of) => dot(way, minus(of(model.body), of(laid))) * 1.5)
  const shift = minus(weightedMiddle(toInk(model.body)), weightedMiddle(body))
  return {
    fault: 'misplaced',
    way: wayOf(shift),
    strength:
      (Math.min(distance(from, to), astray * 2.5, ...ends) * sureness) /
      WORTH_SAYING[model.isMark ? 'markPlace' : 'place'],
    better: () => line.map((point) => plus(point, shift)),
  }
}

const hook: Check = ({ model, body, line, toInk }) => {
  if (!model.needsHook) return null
  const [corner = endOf(line), tip = corner] = toInk([endOf(model.body), endOf(model.whole)])
  return {
    fault: 'no-hook',
    strength: body === line ? STRENGTH_OF.noHook : 0,
    better: () => [...line, plus(endOf(line), minus(tip, corner))],
  }
}

const knot: Check = ({ model: { knot: wanted }, line, toModel, toInk }) => {
  if (!wanted) return null
  const laid = respace(toModel(line), SPACING)
  const [hers] = knotsOf(laid)
    .filter(({ at, clockwise }) => clockwise === wanted.clockwise && distance(at, wanted.at) < KNOT_REACH)
    .sort((a, b) => distance(a.at, wanted.at) - distance(b.at, wanted.at))
  if (!hers) return null
  const ratio = hers.size / wanted.size
  const resized = (point: Point, at: number): Point =>
    at > hers.first && at <= hers.second ? scaledAbout(hers.at, 1 / ratio, point) : point
  return {
    fault: 'loop',
    way: ratio > 1 ? 'smaller' : 'larger',
    strength: Math.abs(Math.log(ratio)) / WORTH_SAYING.knot,
    better: () => toInk(laid.map(resized)),
  }
}

const isLine = ({ model }: Seen): boolean => !model.isMark && lengthOf(model.body) >= SHORTEST_LINE

const curve: Check = (seen) => {
  const { model, body, toModel } = seen
  const bow = bowOf(model.body)
  if (!isLine(seen) || model.knot || bow < CURVED) return null
  const lost = 1 - Math.max(bowOf(body), bowOf(toModel(body))) / bow
  return { fault: 'straight', strength: lost / WORTH_SAYING.bow, better: () => likeModel(seen) }
}

const corner: Check = (seen) => {
  const { model, body, toModel } = seen
  const turn = sharpestTurn(model.body)
  if (!isLine(seen) || bowOf(model.body) < CURVED || turn > SMOOTH) return null
  const strength = (sharpestTurn(toModel(body)) - turn) / WORTH_SAYING.corner
  return { fault: 'pointed', strength, better: () => likeModel(seen) }
}

const slant: Check = (seen) => {
  const { model, body, line, toModel } = seen
  if (!isLine(seen) || straightness(model.body) < STRAIGHT || seen.others.length < 2) return null
  const angle = agreed(
    ...[body, toModel(body)].map((each) => angleBetween(headingOf(each), headingOf(model.body))),
  )
  return {
    fault: 'slanted',
    strength: Math.abs(angle) / WORTH_SAYING.slant,
    better: () => line.map((point) => turnedAbout(weightedMiddle(body), angle, point)),
  }
}

const crossing: Check = ({ model, line, others, toInk }) => {
  if (model.crosses.length === 0) return null
  const isApart = ({ line: other }: Compared): boolean =>
    crossingsOf(line, other).length === 0 && line.every((a) => other.every((b) => distance(a, b) > TOUCHING))
  const missed = others.some((other, at) => model.crosses.includes(at) && !other.isGuess && isApart(other))
  return { fault: 'no-cross', strength: missed ? STRENGTH_OF.noCross : 0, better: () => toInk(model.whole) }
}

const shape: Check = (seen) =>
  isLine(seen) && straightness(seen.model.body) < SIMPLE
    ? { fault: 'shape', strength: seen.misfit / WORTH_SAYING.shape, better: () => likeModel(seen) }
    : null

const CHECKS = [length, place, hook, knot, curve, corner, slant, crossing, shape]

export function strokeFaults({ strokes, frame, overall }: Comparison): Finding[] {
  const through = (way: Frame) => (line: Polyline) => line.map((point) => intoInk(way, point))
  const [toInk, toModel] = [through(frame), through(inverseOf(frame))]
  const size = Math.sqrt(widthOf(frame) * heightOf(frame))
  return strokes.flatMap((compared, stroke) => {
    if (compared.isGuess || !(lengthOf(toModel(compared.line)) < LONGEST_LINE)) return []
    const { body, model, matches } = compared
    const astray = distance(intoInk(inverseOf(overall), weightedMiddle(body)), weightedMiddle(model.body))
    const seen = {
      ...compared,
      toInk,
      toModel,
      size,
      astray,
      misfit: ownMisfit(frame, matches),
      others: strokes,
    }
    return CHECKS.flatMap((check) => check(seen) ?? []).map(({ better, ...found }) => ({
      ...found,
      stroke,
      mended: () => strokes.flatMap(({ pieces }, at) => (at === stroke ? [better()] : pieces)),
    }))
  })
}
