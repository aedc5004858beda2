/** A picture takes a colour as its greys, lightened by this curve so that only eyes and outlines stay dark, times the colour. */
export const TINT_CURVE = [0.05, 0.4, 0.76, 0.9, 0.97, 1] as const

/** The weights of SVG's `saturate`. */
const LUMA = [0.213, 0.715, 0.072] as const

/** Does to RGBA pixels what the screen's SVG filter does, since Safari's canvas has no filters. */
export function tintPixels(pixels: Uint8ClampedArray, colour: ArrayLike<number>): void {
  const last = TINT_CURVE.length - 1
  for (let at = 0; at < pixels.length; at += 4) {
    const grey = (LUMA.reduce((sum, weight, part) => sum + weight * (pixels[at + part] ?? 0), 0) / 255) * last
    const step = Math.min(last - 1, Math.floor(grey))
    const [low, high] = [TINT_CURVE[step] ?? 0, TINT_CURVE[step + 1] ?? 1]
    for (let part = 0; part < 3; part++)
      pixels[at + part] = (low + (high - low) * (grey - step)) * (colour[part] ?? 0)
  }
}
