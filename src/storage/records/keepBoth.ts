// The one rule for all that she makes. A version gives way only to a change that was built on it, or to a later
// version that holds all of its strokes. Otherwise both are kept.
import { RULES, type RecordKind, type Records, type Versions } from './records'

declare const seen: unique symbol
/** Names one version. It is made from the version's content, so what was never read cannot be replaced or deleted. */
export type Seen = string & { readonly [seen]: true }

export function seenAs<K extends RecordKind>(kind: K, record: Records[K]): Seen {
  const text = RULES[kind].contentOf(record).join()
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0
  return `${RULES[kind].timeOf(record)} ${text.length} ${hash}` as Seen
}

const strokesOf = <K extends RecordKind>(kind: K, record: Records[K]): string[] =>
  RULES[kind].contentOf(record).join(' ').split(' ').filter(Boolean)

function holdsAllOf<K extends RecordKind>(kind: K, later: Records[K], earlier: Records[K]): boolean {
  if (RULES[kind].timeOf(later) < RULES[kind].timeOf(earlier)) return false
  const strokes = new Set(strokesOf(kind, later))
  return strokesOf(kind, earlier).every((stroke) => strokes.has(stroke))
}

/** Adds a version, by default behind the others, so that what she sees stays. Doing it again changes nothing. */
export function keepBoth<K extends RecordKind>(
  kind: K,
  versions: Versions<K>,
  added: Records[K],
  place = versions.length,
): Versions<K> {
  if (versions.some((version) => holdsAllOf(kind, version, added))) return versions
  const stays = (version: Records[K]): boolean => !holdsAllOf(kind, added, version)
  const outgrown = versions.findIndex((version) => !stays(version))
  const at = outgrown === -1 ? place : Math.min(place, outgrown)
  return [...versions.slice(0, at), added, ...versions.slice(at).filter(stays)]
}
