/** How far out each thing must be to be worth a tip. Sizes are natural logarithms of a ratio, and angles are radians. */
export const WORTH_SAYING = {
  size: 0.36,
  /** In units of the box, as are `place`, `markPlace` and `extraLength`. */
  centre: 11,
  proportion: 0.2,
  tilt: 0.14,
  length: 0.2,
  extraLength: 6.5,
  place: 6,
  markPlace: 16,
  knot: 0.38,
  slant: 0.45,
  /** The share of its bow that a curve has lost. */
  bow: 0.55,
  /** By how much a bend is sharper than the model's. */
  corner: 1.02,
  /** In units: how far a winding stroke is from the model's, wherever it lies. */
  shape: 5.2,
}

/** What is either there or not counts as this strong. */
export const STRENGTH_OF = { noHook: 1.2, noCross: 1.5 }
