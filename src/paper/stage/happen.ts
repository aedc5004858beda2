// What a line does to her stage.
import type { Deed } from '../../stage/deed'
import type { Figure } from '../../stage/figure'
import { isPlain, lookAfterWriting } from '../../stage/look'
import type { Look } from '../../words/changes'
import { motionOf, VERB_IDS } from '../../words/grammar/verbs'
import { MOST_ON_STAGE, type Actor, type HerStage, type Line } from './herStage'
import { isScenery, sceneWith, sceneWithout, type Scene } from './scenes'
import { levelOf, spotFor } from './spots'

/** With these verbs, `to` is the place that is left. */
const LEAVING = ['でる', 'おりる', 'にげる']
/** And with these it is somewhere to be, which need not be travelled to. */
const STAYING = ['いる', 'ある', 'なる']

interface Known {
  /** How each thing looks in her garden. */
  readonly looks: Readonly<Record<string, Look>>
  /** A word of the line that has no picture yet. */
  readonly unknown?: string
}

const isSetting = ({ thing, look }: Figure): boolean => isScenery(thing) && isPlain(look)

/** The scene in which a deed is acted, and the one in which it ends. What is eaten or liked is no scene. */
function scenesOf({ who, does = '', to, at, not }: Deed, scene: Scene): [during: Scene, after: Scene] {
  const [set, unset] = [
    (now: Scene, { thing }: Figure) => sceneWith(now, thing),
    (now: Scene, { thing }: Figure) => sceneWithout(now, thing),
  ]
  const during = who.reduce(not ? unset : set, at.reduce(set, scene))
  const places = to.filter(({ thing }) => isScenery(thing))
  return [during, not ? during : places.reduce(LEAVING.includes(does) ? unset : set, during)]
}

function lookOf(before: Look, said: Look, { does, not }: Deed): Look {
  const { motion, ...look } = lookAfterWriting(before, said)
  const verb = VERB_IDS.find((id) => id === does)
  const isDenied = not && verb !== undefined && motionOf(verb) === motion
  return motion && !isDenied ? { ...look, motion } : look
}

/** The one that she means: the red cat if she says so, and else the cat named last. */
function meantAmong(cast: readonly Actor[], { thing, look }: Figure): Actor | undefined {
  const same = cast.filter((actor) => actor.thing === thing).reverse()
  return same.find((actor) => look.colour && actor.look.colour === look.colour) ?? same[0]
}

/** Brings on those who are not there, and changes those who are. The doers end up last. */
function castFor(deed: Deed, before: readonly Actor[], { place }: Scene, known: Known): Actor[] {
  const parts = [...deed.who, ...deed.what, ...[...deed.to, ...deed.at].filter((each) => !isSetting(each))]
  let others = before
  const named: Actor[] = []
  for (const figure of parts) {
    const { thing } = figure
    const there = meantAmong(others, figure)
    const isDoer = deed.who.includes(figure)
    const had = there?.look ?? (named.some((each) => each.thing === thing) ? {} : (known.looks[thing] ?? {}))
    const look = isDoer ? lookOf(had, figure.look, deed) : lookAfterWriting(had, figure.look)
    others = others.filter((actor) => actor !== there)
    const level = levelOf({ thing, look }, place)
    const spot = there
      ? { x: there.x, y: level === levelOf(there, place) ? there.y : level }
      : spotFor({ thing, look }, place, [...others, ...named])
    const isGuest = thing === known.unknown || (isDoer && isSetting(figure))
    named.push({ thing, look, ...spot, ...(isGuest && { isGuest }) })
  }
  return [...others, ...named.slice(deed.who.length), ...named.slice(0, deed.who.length)]
}

/** Her stage after this line. `gone` are those who had to make room. */
export function happen(
  stage: HerStage,
  { deeds, ...line }: Omit<Line, 'from'>,
  known: Known,
): { stage: HerStage; gone: Actor[] } {
  let cast = stage.cast.filter(({ isGuest }) => !isGuest)
  let [during, scene] = [stage.scene, stage.scene]
  for (const deed of deeds) {
    const { place } = scene
    ;[during, scene] = scenesOf(deed, scene)
    if (STAYING.includes(deed.does ?? '')) during = scene
    // A fish that lay on the grass goes into the sea.
    const moved = cast.map((actor) =>
      levelOf(actor, place) === levelOf(actor, scene.place)
        ? actor
        : { ...actor, y: levelOf(actor, scene.place) },
    )
    cast = castFor(deed, moved, scene, known)
  }
  const over = Math.max(0, cast.length - MOST_ON_STAGE)
  // Where it happens is painted, and needs no picture of itself.
  const acted = deeds.map(({ who, does, what, to, at, not }) => ({
    ...{ who, what, to, not, ...(does && { does }) },
    at: at.filter((each) => !isSetting(each)),
  }))
  return {
    stage: {
      cast: cast.slice(over),
      scene,
      line: { ...line, deeds: acted, ...(during !== scene && { from: during }) },
    },
    gone: cast.slice(0, over),
  }
}
