/** Kana, with a spelling that speech reads rightly. */
export interface Said {
  readonly text: string
  readonly spoken: string
}

/** From a list such as 'あかい=赤い ピンク'. */
export const wordsIn = (list: string): Said[] =>
  list.split(' ').map((word) => {
    const [text = '', spoken = text] = word.split('=')
    return { text, spoken }
  })
