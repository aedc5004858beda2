import { HERSELF } from '../../words/grammar/herself'
import { rolesOf, type Verb, type VerbId } from '../../words/grammar/verbs'
import type { Clause, Mention } from './clauses'
import { isLiving, isPlace, isTime, kindOf, shownFor, USUAL_DOERS, USUAL_OBJECTS } from './kinds'

type Role = 'who' | 'what' | 'to' | 'at' | 'with' | 'owners'
export type Cast = Record<Role, Mention[]>

/** Nouns that share a particle, as in いぬとねこが. */
interface Group {
  readonly mentions: Mention[]
  readonly first: Mention
  readonly particle: string
}

/** These leave the role to the order of the words. */
const LOOSE = ['', 'は', 'も', 'や']
const isLoose = ({ particle }: Group): boolean => LOOSE.includes(particle)
/** A place named with no particle is where these happen. */
const DONE_SOMEWHERE: readonly VerbId[] = ['あそぶ', 'ねる', 'およぐ', 'すべる']

/** と makes a list of like things. In ままとこうえんにいく it brings a companion. */
function joins({ part, particle }: Mention, next: Group): boolean {
  if (particle === 'や' || (particle === 'も' && next.particle === 'も')) return true
  if (particle !== 'と') return false
  if (['が', 'は', 'も'].includes(next.particle) || !isLiving(part)) return true
  const other = next.first.part
  return kindOf(part) === 'person' ? kindOf(other) === 'person' : isLiving(other)
}

function groupsOf(mentions: readonly Mention[]): Group[] {
  return mentions.reduceRight<Group[]>((groups, first) => {
    const [next, ...rest] = groups
    return next && joins(first, next)
      ? [{ ...next, first, mentions: [first, ...next.mentions] }, ...rest]
      : [{ first, mentions: [first], particle: first.particle }, ...groups]
  }, [])
}

/** Who does what to whom. Particles decide, then the order of the words and what the verb takes. */
export function castOf({ mentions, verb, greeting }: Clause): Cast {
  const cast: Cast = { who: [], what: [], to: [], at: [], with: [], owners: [] }
  const isOwner = (mention: Mention, at: number): boolean =>
    mention.particle === 'の' && at < mentions.length - 1
  cast.owners = mentions.filter(isOwner)
  const groups = groupsOf(mentions.filter((mention, at) => !isOwner(mention, at)))
  const roles = greeting
    ? groups.map(greetingRole)
    : !verb
      ? describedRoles(groups)
      : verb.kind === 'na'
        ? feelingRoles(groups)
        : verbRoles(groups, verb)
  for (const [at, group] of groups.entries()) cast[roles[at] ?? 'who'].push(...group.mentions)
  return cast
}

function greetingRole({ particle, first }: Group): Role {
  if (['が', 'は', 'より', 'から'].includes(particle) || shownFor(first.part) === HERSELF) return 'who'
  return particle !== 'を' && (isLiving(first.part) || particle !== '') ? 'to' : 'what'
}

/** In ぞうははながながい and ぱぱはおにです, the first is who it is about. */
function describedRoles(groups: readonly Group[]): Role[] {
  const topic = groups.findIndex(({ particle }) => particle === 'は' || particle === 'が')
  return groups.map((_, at) => (topic < 0 || at === topic ? 'who' : 'what'))
}

function feelingRoles(groups: readonly Group[]): Role[] {
  const marked = (...particles: string[]) =>
    groups.filter(({ particle }) => particles.includes(particle)).pop()
  const liked = marked('を') ?? (marked('は') && marked('が')) ?? marked('が', 'と', ...LOOSE) ?? marked('へ')
  return groups.map((group) => {
    const { particle, first } = group
    if (group === liked) return 'what'
    if (particle === 'へ') return 'to'
    // ままぱぱだいすき is about them both.
    const isAlsoLiked = kindOf(first.part) === 'person' && liked && kindOf(liked.first.part) === 'person'
    if (particle === '' && isAlsoLiked && shownFor(first.part) !== HERSELF) return 'what'
    return particle === 'で' || particle === 'に' ? 'at' : 'who'
  })
}

function markedRole({ particle, first }: Group, { id }: Verb): Role {
  const { what, to } = rolesOf(id)
  if (particle === 'が' || particle === 'より') return 'who'
  if (isTime(first.part) && particle === 'に' && id !== 'なる') return 'at'
  if (what?.includes(particle)) return 'what'
  if (to?.includes(particle)) return 'to'
  if (particle === 'と' || (particle === 'で' && first.part.text === 'みんな')) return 'with'
  if (particle === 'を') return isPlace(first.part) || id === 'あそぶ' ? 'at' : 'what'
  return particle !== 'で' && isLiving(first.part) ? 'to' : 'at'
}

function verbRoles(groups: readonly Group[], verb: Verb): Role[] {
  const { id } = verb
  const takes = rolesOf(id)
  const roles = groups.map((group) => (isLoose(group) ? undefined : markedRole(group, verb)))
  const isFree = (role: 'what' | 'to'): boolean => takes[role] !== undefined && !roles.includes(role)
  const isJourney = takes.to?.includes('まで') === true && !takes.what

  function looseRole({ first: { part }, particle }: Group, isLast: boolean): Role {
    if (isTime(part) && (id !== 'くる' || groups.length > 1)) return 'at'
    if (!roles.includes('who')) {
      const [kind, isBare] = [kindOf(part), particle === '']
      if (!isLast || USUAL_DOERS[id]?.includes(kind)) return 'who'
      // けえきたべた and ばすのった are about her.
      if (
        isFree('what') &&
        (!isLiving(part) || (isBare && kind === 'fish' && USUAL_OBJECTS[id]?.includes(kind)))
      )
        return 'what'
      if (isBare && isPlace(part) && DONE_SOMEWHERE.includes(id)) return 'at'
      if (isBare && isFree('to') && (id === 'のる' ? !isLiving(part) : isPlace(part))) return 'to'
      return isBare && verb.kind === 'do' && !isLiving(part) ? 'at' : 'who'
    }
    if (isFree('what') && !(isFree('to') && isLiving(part) && !isLast)) return 'what'
    if (isPlace(part) && DONE_SOMEWHERE.includes(id)) return 'at'
    if (isFree('to') && !(isJourney && isLiving(part))) return 'to'
    return isLiving(part) ? 'who' : 'at'
  }

  const lastLoose = groups.filter(isLoose).pop()
  for (const [at, group] of groups.entries()) roles[at] ??= looseRole(group, group === lastLoose)
  return roles.map((role) => role ?? 'who')
}
