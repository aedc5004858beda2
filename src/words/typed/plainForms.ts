const INVISIBLE = /\p{Default_Ignorable_Code_Point}|(?!\s)\p{Cc}/gu

/** One form of each letter, whatever its width, with single spaces and nothing that cannot be seen. */
export function plainForms(typed: string): string {
  return (
    typed
      .replace(INVISIBLE, '')
      // NFKC would turn a spacing ゛ into a space and a mark, and so keep it from joining its letter.
      .replace(/\s?[゛ﾞ]/g, '\u3099')
      .replace(/\s?[゜ﾟ]/g, '\u309a')
      // It would also make these brackets into the signs for less and more.
      .replace(/＜/g, '〈')
      .replace(/＞/g, '〉')
      .normalize('NFKC')
      .replace(/\s+/g, ' ')
      .trim()
  )
}
