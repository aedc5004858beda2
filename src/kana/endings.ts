import { ALL_SCRIPTS, baseOf, entryOf, largeOf } from './chart'

/** How a stroke ends: with a stop, a flick or a sweep. */
export type Ending = 'tome' | 'hane' | 'harai'

const ENDINGS: Record<string, Ending | undefined> = { '.': 'tome', '^': 'hane', '~': 'harai' }

const SIGNS = new Map(
  ALL_SCRIPTS.flatMap((script) => entryOf(script).endings?.split(/\s+/) ?? []).map(([kana, ...signs]) => [
    kana,
    signs.join(''),
  ]),
)

export const signsOf = (kana: string): string => SIGNS.get(baseOf(largeOf(kana))) ?? ''

/** Null where copybooks differ, for the strokes of ゛ and ゜, and for a stroke that the letter lacks. */
export function endingOf(kana: string, index: number): Ending | null {
  return ENDINGS[signsOf(kana).charAt(index)] ?? null
}
