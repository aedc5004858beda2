import type { Message } from './understand'

/** For each square that she wrote, what the usual spelling has there. A letter that she left out joins the one before. */
export const usualLetters = ({ parts }: Pick<Message, 'parts'>): string[] =>
  parts.flatMap(({ written, usual }) => {
    let same = 0
    while (same < written.length && written[same] === usual[same]) same++
    const extra = usual.length - written.length
    const at = Math.min(extra > 0 ? Math.max(0, same - 1) : same, written.length - 1)
    return [...written].map((_, index) =>
      index < at
        ? usual.charAt(index)
        : index === at
          ? usual.slice(at, at + extra + 1)
          : usual.charAt(index + extra),
    )
  })
