import type { Polyline } from './point'

/** SVG path data. A single point becomes a line of no length, which round caps draw as a dot. */
export function pathOf(line: Polyline): string {
  const pairs = line.map(([x, y]) => `${+x.toFixed(2)} ${+y.toFixed(2)}`)
  return pairs.length === 0 ? '' : `M${pairs.join('L')}${pairs.length === 1 ? 'h0' : ''}`
}
