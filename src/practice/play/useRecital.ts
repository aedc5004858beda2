import { useEffect, useState } from 'react'
import { beatsOf } from '../../kana/beats'
import { recite, type Line } from '../../sound/recite'
import { hush, type Phrase } from '../../sound/sound'

/** While it is said, whatever has one of these names as its `data-light` has `data-lit`. */
export interface LitLine extends Line {
  readonly lights?: readonly string[]
}

const BEAT_MS = 650

/** A word beat by beat. Each lights `beat-0` and so on, and `letter-0` for each of its letters. */
export const beatLines = (text: string, leastMs = BEAT_MS, prefix = ''): LitLine[] =>
  beatsOf(text).map(({ text: letters, sound, at }, index) => ({
    say: sound ? { letter: sound } : undefined,
    leastMs: sound ? leastMs : Math.max(leastMs, BEAT_MS / 2),
    lights: [`${prefix}beat-${index}`, ...[...letters].map((_, after) => `${prefix}letter-${at + after}`)],
  }))

export const alsoLighting = (name: string, lines: readonly LitLine[]): LitLine[] =>
  lines.map((line) => ({ ...line, lights: [...(line.lights ?? []), name] }))

/** Attributes, not state: she may be in the middle of a stroke. */
function light(names: readonly string[] = []): void {
  for (const element of document.querySelectorAll<HTMLElement>('[data-light]'))
    element.toggleAttribute('data-lit', names.includes(element.dataset.light ?? ''))
}

/** Says the lines in place of the last ones, and gives whether it got to their end. With none, it falls silent. */
export type Tell = (...lines: readonly (LitLine | Phrase)[]) => Promise<boolean>

const isPhrase = (line: LitLine | Phrase): line is Phrase => !('say' in line || 'leastMs' in line)

/** The voice of one activity. All that it says goes through this, so that a recital never talks over it. */
export function useRecital(): Tell {
  const [voice] = useState(() => {
    let latest = 0
    const tell: Tell = async (...given) => {
      const mine = ++latest
      if (given.length === 0) hush()
      const lines = given.map((line): LitLine => (isPhrase(line) ? { say: line } : line))
      await recite(lines, ({ lights }) => {
        if (mine === latest) light(lights)
        return mine === latest
      })
      if (mine === latest) light()
      return mine === latest
    }
    return { tell, leave: () => void latest++ }
  })
  useEffect(() => voice.leave, [voice])
  return voice.tell
}
