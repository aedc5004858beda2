import { GREETING_IDS } from '../../words/grammar/greetings'
import { VERB_IDS } from '../../words/grammar/verbs'
import { PLAIN_FIGURES, shownFigure } from '../figure'
import { castingOf } from './casting'
import { crowdOf } from './crowd'
import { placed, roomFor } from './player'
import { scriptOf } from './script'

/** An act may depend on what kind of thing does it, and to what. */
const CASTS = [
  ['ねこ', 'うみ'],
  ['ねこ', 'ピアノ'],
  ['ねこ', 'カメラ'],
  ['ねこ'],
  ['あめ'],
  ['ねこ', 'いぬ'],
  ['ねこ', 'りんご'],
  ['ねこ', 'いえ'],
  ['ねこ', 'いぬ', 'さる'],
]

function picturesIn(does: string | undefined, things: readonly string[], not: boolean): string[] {
  const cast = placed(
    things.map((thing) => shownFigure(PLAIN_FIGURES, thing)),
    roomFor(1),
  )
  const [actor, ...others] = cast
  if (!actor) return []
  const casting = castingOf(
    { who: [actor], does, what: others.slice(0, 1), to: others.slice(1), at: [], not },
    cast,
  )
  const script = scriptOf(casting, actor, not)
  return script
    .samples(1)
    .flatMap((seconds) => crowdOf({ ...casting, asides: [] }, actor, script)(script.sceneAt(seconds)))
    .flatMap(({ art }) => (typeof art === 'string' ? art : []))
}

let found: string[] | undefined

/** Every picture that an act can show, found by acting them all, so that a new row needs no list. */
export function actPictures(): string[] {
  const acted = [undefined, ...VERB_IDS, ...GREETING_IDS]
  return (found ??= [
    ...new Set([
      ...acted.flatMap((does) => CASTS.flatMap((things) => picturesIn(does, things, false))),
      ...picturesIn(undefined, ['ねこ'], true),
    ]),
  ])
}
