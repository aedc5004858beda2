import { shuffled } from '../../geometry/chance'
import type { VerbId } from '../../words/grammar/verbs'
import { wordOf } from '../../words/words'
import type { ChooseTask, PlayKind } from './activityKind'
import { DOERS, makesSentences, partsOf, secondOf } from './sentenceKind'

/** Each is plain to see whether an animal does it or has it done. Model-written. */
const VERBS: readonly VerbId[] = ['たべる', 'あらう', 'のる', 'なげる', 'おす', 'かぶる']

/** ねこ が たべる, or ねこ を たべる. */
export interface Saying {
  readonly thing: string
  readonly particle: string
  readonly does: VerbId
}

export function sayingOf(about: string): Saying | undefined {
  const [thing = '', particle = '', verb] = about.split(' ')
  const does = VERBS.find((each) => each === verb)
  return does && wordOf(thing) && ['が', secondOf(does).particle].includes(particle)
    ? { thing, particle, does }
    : undefined
}

const bothOf = (thing: string, does: VerbId): string[] =>
  ['が', secondOf(does).particle].map((particle) => `${thing} ${particle} ${does}`)

/** Two scenes whose sentences differ only by a particle. She hears one, and picks it. */
export const particleKind: PlayKind<ChooseTask> = {
  isInLessons: makesSentences,
  offers(child, { chance }) {
    const things = partsOf(child, DOERS, 'particle')
    return shuffled(VERBS, chance).flatMap((does, at) =>
      shuffled(bothOf(things[at] ?? '', does), chance).slice(0, 1),
    )
  },
  suits: (_, about) => sayingOf(about) !== undefined,
  tasks(_, about) {
    const saying = sayingOf(about)
    const others = saying ? bothOf(saying.thing, saying.does).filter((other) => other !== about) : []
    return saying ? [{ type: 'choose', answers: [about], choices: [about, ...others] }] : []
  },
  record: (child) => child,
  turns: () => 1.3,
}
