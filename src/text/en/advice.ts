import type { Wording } from '../../learning/report/advice'

const SIDES = { top: 'at the top', bottom: 'at the bottom', left: 'on the left', right: 'on the right' }

export const advice: Wording = {
  shapes: {
    crossbar: 'crossbar',
    upright: 'downstroke',
    slant: 'slanting stroke',
    curve: 'curved stroke',
    long: 'long stroke',
    short: 'short stroke',
    tick: 'little dash',
    ring: 'little ring',
    only: 'stroke',
  },
  places: { top: 'top', middle: 'middle', bottom: 'bottom', left: 'left', right: 'right' },
  stroke: (shape, place) => (place ? `the ${place} ${shape}` : `the ${shape}`),
  swapsFirst: (kana, due, drew) => ({
    mistake: `Starts ${kana} with ${drew}; it begins with ${due}.`,
    tip: 'Before writing, ask “Where does it start?” and put a finger on the first stroke together.',
  }),
  swaps: (kana, due, drew) => ({
    mistake: `Draws ${drew} of ${kana} too early; ${due} comes before it.`,
    tip: 'Write it large in the air together, counting each stroke aloud.',
  }),
  reverses: (kana, stroke, side) => ({
    mistake: `Draws ${stroke} of ${kana} backwards; ${side ? `it starts ${SIDES[side]}` : 'it goes clockwise from the bottom'}.`,
    tip: 'Write it on paper with a sticker where the stroke starts, and drive a finger off from there like a toy car.',
  }),
  confuses: (kana, other) => ({
    mistake: `Writes ${other} when asked for ${kana}.`,
    tip: 'Put the two letters side by side, and let your child find what is different.',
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
      tip: 'Count its strokes together first, and again while writing it.',
    },
    tooLarge: {
      mistake: `Writes the small ${kana} as large as an ordinary letter.`,
      tip: 'Call it the baby letter: it fits in just one of the square’s four rooms.',
    },
  }),
}
