import type { Polyline } from '../../geometry/point'
import { lengthOf } from '../../geometry/polyline'

const MS_PER_UNIT = 15
const SHORTEST_MS = 450
export const PAUSE_MS = 380

/** How long a stroke takes when it is shown slowly enough for her to follow. */
export const durationOf = (line: Polyline): number => Math.max(SHORTEST_MS, lengthOf(line) * MS_PER_UNIT)
