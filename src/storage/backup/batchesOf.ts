import { inRuns } from '../../learning/lists'

const AT_A_TIME = 500

/** Records are read and written a batch at a time, so that no one transaction holds years of ink. */
export const batchesOf = (names: readonly string[]): string[][] => inRuns(names, AT_A_TIME)
