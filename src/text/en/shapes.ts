import type { ShapeWording } from '../../learning/report/shapes'

const WAYS = {
  up: 'higher',
  down: 'lower',
  left: 'further left',
  right: 'further right',
  larger: 'larger',
  smaller: 'smaller',
}

const faults: ShapeWording = {
  small: () => 'Write it larger, to fill the square.',
  'off-centre': () => 'Write it in the middle of the square.',
  large: () => 'Write it smaller.',
  'off-room': () => 'Write it in one room of the square, as the model is.',
  wide: () => 'Make it taller and narrower.',
  tall: () => 'Make it wider.',
  tilted: () => 'Keep it from leaning.',
  short: (stroke) => `Make ${stroke} longer.`,
  long: (stroke) => `Make ${stroke} shorter.`,
  misplaced: (stroke, way) => `Put ${stroke} ${WAYS[way]}.`,
  'no-hook': (stroke) => `End ${stroke} with a little flick.`,
  loop: (_, way) => `Make the loop ${WAYS[way]}.`,
  straight: (stroke) => `Curve ${stroke} more.`,
  pointed: (stroke) => `Round off the corner in ${stroke}.`,
  slanted: (stroke) => `Slope ${stroke} as the model does.`,
  'no-cross': (stroke) => `Take ${stroke} right across the line that it meets.`,
  shape: (stroke) => `Follow the model’s turns in ${stroke}.`,
}

export const shapes = {
  faults,
  neat: 'Writes it neatly',
  title: 'Shape',
  toWorkOn: 'One thing to work on',
  overviewHint: 'Shape never fails a letter. While tips are on, worksheets mark the same thing.',
  untried: 'Shape is looked at once your child writes this letter with no guide.',
  isNeat: 'Nothing stood out the last time that it was written with no guide. Tell your child so!',
  isFair: 'Its size and place are fine. Finer points are given from the Standard level, in Settings.',
  unsure: 'It can be read. The app has nothing sure to say of its shape yet.',
  hers: 'Over the model',
  mended: 'With that mended',
  changed: 'How the letters have changed',
  changedHint: 'The first and the latest written with no guide, for the letters that have improved most.',
  source: 'The app judges shape by a model letter. It was checked on adults’ writing, not children’s.',
}
