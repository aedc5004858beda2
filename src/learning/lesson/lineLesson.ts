import { pick, shuffled, type Chance } from '../../geometry/chance'
import type { PlanContext } from '../activities/activityKind'
import type { KindName } from '../activities/kinds'
import type { Activity, Child } from '../child'
import { FAMILIES, FAMILY_NAMES, familyOf, newLine, type FamilyName } from '../lines/families'
import { inTurns, lowestFirst } from '../lists'
import { lookAlike } from '../lookAlikes'
import { placesOnPaths } from '../path'
import { isIntroduced, stepFor } from '../progress'
import { rungOf, RUNGS } from '../steadiness'
import { LESSON_LENGTHS } from './lengths'
import { playsFor } from './mixLesson'
import { openingWord } from './openingWord'

/** With so many letters that she has yet to trace with no miss, another comes only once in so many lessons. */
const SHAKY = { most: 3, newEvery: 5 }
/** These come first, since they soon make words: うし, いし, くつ. */
const FIRST_TREATS = 'しういくつ'
/** Between the lines. */
const PLAYS = 2
/** Her first warm-ups, in turn. */
const FIRST_WARM_UPS: readonly FamilyName[] = ['zigzag', 'wave', 'spiral', 'loop']

const onRung = (rung: number): FamilyName[] => FAMILY_NAMES.filter((name) => FAMILIES[name].rung === rung)

export const leadsInto = (about: string, kana: string): boolean =>
  FAMILY_NAMES.some((name) => name === familyOf(about) && FAMILIES[name].letters.includes(kana))

/** One of the letters that are made of these lines: the next new one, or hers that has waited longest. */
export function treatOf(child: Child, families: readonly FamilyName[]): string {
  const places = placesOnPaths(child)
  const made = [...families.map((name) => FAMILIES[name].letters).join('')]
  const hers = made.filter((kana) => isIntroduced(child, kana))
  const shaky = child.introduced.filter((kana) => stepFor(child, kana) === 1)
  const fresh = made.filter((kana) => !hers.includes(kana) && !shaky.some((other) => lookAlike(kana, other)))
  const isTime = child.lessonCount % (shaky.length < SHAKY.most ? 2 : SHAKY.newEvery) === 0
  const [next] = lowestFirst(fresh, (kana) =>
    FIRST_TREATS.includes(kana) ? FIRST_TREATS.indexOf(kana) - FIRST_TREATS.length : (places.get(kana) ?? 0),
  )
  const [waiting] = lowestFirst(hers, (kana) => Date.parse(child.letters[kana]?.lastOn ?? ''))
  return (isTime ? (next ?? waiting) : (waiting ?? next)) ?? made[0] ?? ''
}

/** The line before a lesson of these letters. It leads into one of them if it can, and is not yesterday's. */
export function warmUpFor(child: Child, letters: readonly string[], chance: Chance): string {
  const last = familyOf(child.lesson?.activities[0]?.about ?? '')
  const others = FAMILY_NAMES.filter((name) => name !== last)
  const leading = others.filter((name) => letters.some((kana) => leadsInto(name, kana)))
  const family = FIRST_WARM_UPS[child.lessonCount] ?? pick(leading.length > 0 ? leading : others, chance)
  return newLine(family ?? 'wave', chance)
}

/** For a child who cannot yet hold a line: those of her rung and beside it, a letter or a word, and plays by ear. */
export function lineLesson(child: Child, context: PlanContext): Activity<KindName>[] {
  const { chance } = context
  const rung = rungOf(child)
  const open = FAMILY_NAMES.filter((name) => FAMILIES[name].rung <= rung + 1)
  const kana = treatOf(child, open)
  // On a day with no new letter, two of hers may make a word instead.
  const word = isIntroduced(child, kana) ? openingWord(child, [], [], context) : undefined
  const treat = { kind: word ? 'word' : 'letter', about: word ?? kana } as const
  const leading = open.find((name) => leadsInto(name, treat.about.charAt(0))) ?? 'slope'
  const [easier, hers, harder] = [rung - 1, rung, rung + 1].map((each) =>
    shuffled(onRung(each < RUNGS ? each : 0), chance).filter((name) => name !== leading),
  )
  // The harder ones come last, when she has had some that she can do.
  const [first = leading, ...later] = [...(hers ?? []), ...inTurns([harder ?? [], easier ?? []])]
  const line = (name: FamilyName): Activity<KindName> => ({ kind: 'line', about: newLine(name, chance) })
  const plays = playsFor(child, word ? [] : [kana], [treat.about], chance).filter(
    ({ kind }, at, all) => kind !== 'line' && all.findIndex((play) => play.kind === kind) === at,
  )
  const lines = later.slice(0, LESSON_LENGTHS[child.settings.lessonLength].lines - 2).map(line)
  return [line(first), line(leading), treat, ...inTurns([lines, plays.slice(0, PLAYS)])]
}
