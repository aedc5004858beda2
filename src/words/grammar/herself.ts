/** The thing that stands for the child in a sentence, whether she wrote わたし, ぼく, her name or nobody. It is no word. */
export const HERSELF = '@her'
