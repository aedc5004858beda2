export const MAX_PAPER_LETTERS = 30
