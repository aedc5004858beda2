import type { Figure } from '../stage/figure'
import { addLook } from '../stage/look'
import type { Look } from '../words/changes'
import { scenesOf, toldOf, type Told } from './grammar/deeds'
import type { Part } from './grammar/entries'

/** One way to understand a row of squares. */
export interface Message {
  readonly parts: readonly Part[]
  /** What happens, in turn. */
  readonly deeds: readonly Told[]
  /** The things that she wrote, each once, for her garden. A row that names none has only `look`, which changes whatever is there. */
  readonly figures: readonly Figure[]
  readonly look: Look
  readonly written: string
  readonly usual: string
  /** For each letter, whether it was written as in a mirror. */
  readonly mirrored: readonly boolean[]
  /** The squares where she wrote は, を or へ by ear. */
  readonly hops: readonly { readonly at: number; readonly usual: string }[]
  /** The word that the app does not know. It is among the things, for her to draw. */
  readonly unknown?: string
}

const BY_EAR = /^(わは|おを|えへ)$/

export function messageOf(parts: readonly Part[], mirrored: readonly boolean[] = []): Message {
  const scenes = scenesOf(parts)
  const looks = new Map(parts.flatMap((part) => ('thing' in part ? [[part.thing, {} as Look] as const] : [])))
  for (const { part, look } of scenes.flatMap(({ cast }) => Object.values(cast).flat()))
    if ('thing' in part) looks.set(part.thing, addLook(looks.get(part.thing) ?? {}, look))
  const unknown = parts.find(({ slot }) => slot === 'unknown')?.usual
  return {
    parts,
    deeds: scenes.map(toldOf),
    figures: [...looks].map(([thing, look]) => ({ thing, look })),
    look: scenes.reduce((all: Look, { look }) => addLook(all, look), {}),
    written: parts.map(({ written }) => written).join(''),
    usual: parts.map(({ usual }) => usual).join(''),
    mirrored,
    hops: parts.flatMap(({ from, written, usual, ...sense }) =>
      ('particle' in sense || 'greeting' in sense) && BY_EAR.test(written.slice(-1) + usual.slice(-1))
        ? [{ at: from + written.length - 1, usual: usual.slice(-1) }]
        : [],
    ),
    ...(unknown && { unknown }),
  }
}
