const FIRST_MS = 2000
const LONGEST_MS = 120_000

/** How long to wait after so many failures in a row, in ms. It doubles, up to two minutes. */
export const retryWait = (failures: number): number => Math.min(LONGEST_MS, FIRST_MS * 2 ** (failures - 1))
