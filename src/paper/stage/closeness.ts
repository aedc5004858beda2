/** Each of these is in dogs. A lone ant is still small, and the sky is left for the buttons. */
const LEAST_TALL = 1.55
const HEADROOM = 1.5
/** How much of the stage's width the figures may take between them. */
const CROWDED = 0.86

/** How many dogs the stage's shorter side is. It moves close to one cat, and back as others gather. */
export function tallFor(sides: readonly number[], aspect: number): number {
  const across = sides.reduce((sum, side) => sum + side, 0)
  const tall = Math.max(LEAST_TALL, HEADROOM * Math.max(...sides), across / CROWDED / Math.max(1, aspect))
  return tall + 0.06 * Math.max(0, sides.length - 1)
}
