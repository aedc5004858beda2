export const MAX_PAPER_LETTERS = 12
/** With the limits on ink in storage/limits.ts, this keeps one child's backup within its size. */
export const MAX_DRAWINGS = 120
