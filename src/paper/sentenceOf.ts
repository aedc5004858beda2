import { verbFormsOf } from '../words/grammar/forms'
import { HERSELF } from '../words/grammar/herself'
import { PARTICLES, STAND_IN_NOUNS } from '../words/grammar/smallWords'
import { rolesOf, verbOf, VERBS, type VerbId } from '../words/grammar/verbs'
import { particleEntry, partOf, standInEntry, thingEntry, verbEntry, type Entry } from './grammar/entries'
import { messageOf, type Message } from './message'

/** Things by their saved text, or `HERSELF`. */
interface Plot {
  /** Left out, nobody is named, and so it is she. */
  readonly who?: string
  readonly does: VerbId
  readonly what?: string
  readonly to?: string
  readonly at?: string
}

function marked(thing: string | undefined, particle: string | undefined): Entry[] {
  if (!thing) return []
  const herself = thing === HERSELF && STAND_IN_NOUNS.find(({ shownAs }) => shownAs === HERSELF)
  return [
    herself ? standInEntry(herself) : thingEntry(thing),
    ...PARTICLES.filter(({ text }) => text === particle).map(particleEntry),
  ]
}

/** The plain sentence that tells this, as if she had written it: ねこがさかなをたべる. */
export function sentenceOf({ who, does, what, to, at }: Plot): Message {
  const [verb, takes] = [verbOf(does), rolesOf(does)]
  const verbs = [verb, ...VERBS.filter(({ kind }) => kind === 'do' && verb.kind === 'suru')]
  const entries = [
    ...marked(who, verb.kind === 'na' ? 'は' : 'が'),
    ...marked(at, 'で'),
    ...marked(to, takes.to?.[0] ?? 'に'),
    ...marked(what, takes.what?.[0] ?? 'を'),
    ...verbs.flatMap((each) =>
      verbFormsOf(each)
        .slice(0, 1)
        .map((form) => verbEntry(each, form)),
    ),
  ]
  let end = 0
  return messageOf(
    entries.map((entry) => partOf(entry, (end += entry.text.length) - entry.text.length, entry.text)),
  )
}
