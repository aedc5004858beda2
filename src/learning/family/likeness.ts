import { romajiOf } from '../../kana/romaji'

/** Consonants that Japanese hears as one, or that other languages spell in several ways. */
const HEARD_AS: readonly (readonly [RegExp, string])[] = [
  [/ph|f/g, 'h'],
  [/[ts]h|c(?=[eiy])/g, 's'],
  [/ch|[cq]/g, 'k'],
  [/x/g, 'ks'],
  [/l/g, 'r'],
  [/v/g, 'b'],
  [/[jz]/g, 'g'],
  [/^[aiueowy]+/, '_'],
  [/[^_b-df-hj-np-tvxz]/g, ''],
  [/(.)\1+/g, '$1'],
]

const skeletonOf = (latin: string): string =>
  HEARD_AS.reduce((so, [from, to]) => so.replace(from, to), latin.toLowerCase().normalize('NFD'))

/** How much a name in Latin letters sounds like one in kana, from 0, if they do not even begin alike, to 1. */
export function likeness(latin: string, kana: string): number {
  const [a, b] = [skeletonOf(latin), skeletonOf(romajiOf(kana))]
  let shared = 0
  while (shared < a.length && a[shared] === b[shared]) shared++
  return shared / Math.max(1, a.length, b.length)
}
