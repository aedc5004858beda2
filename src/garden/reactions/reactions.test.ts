import { describe, expect, it } from 'vitest'
import { wordOf } from '../../words/words'
import { DANCE_SECONDS, DANCES } from './dances'
import { pageOf } from '../places/pages'
import { reactionLine, possibleReactions, REACTIONS, type Reaction } from './reactions'
import { gap } from '../layout/bounds'
import { EVERY_WORD, gardenOf, pagesFor, run, worldOn } from '../testing'
import { standsFor } from '../things/thing'
import { carry, drop, tap } from '../world/world'
import { spriteIn } from '../world/worldState'

const castOf = ({ actor, partner }: Reaction) => (partner ? [actor, partner] : [actor])

describe('the rules', () => {
  it('are many and different, and name only real words', () => {
    expect(new Set(REACTIONS.map(({ id }) => id)).size).toBe(REACTIONS.length)
    expect(REACTIONS.length).toBeGreaterThanOrEqual(60)
    expect(REACTIONS.flatMap(castOf).filter((text) => !wordOf(text))).toEqual([])
  })

  it('let nothing eat a creature', () => {
    const eaten = REACTIONS.filter(({ effect }) => effect === 'eats').map(
      ({ partner }) => wordOf(partner!)!.kind,
    )
    expect([...new Set(eaten)].sort()).toEqual(['food', 'nature', 'plant', 'thing'])
  })

  it('become possible once she has written both words', () => {
    expect(possibleReactions(['うさぎ'])).toEqual([])
    expect(possibleReactions(['うさぎ', 'にんじん']).map((reaction) => reactionLine(reaction))).toEqual([
      'うさぎが にんじんを もぐもぐ',
    ])
  })

  it('give every duet that has no act a dance of its own', () => {
    const looks = Object.values(DANCES).map(({ steps }) => JSON.stringify(steps(0.4, 0.4 * DANCE_SECONDS, 3)))
    expect(new Set(looks).size).toBe(looks.length)
  })

  it('can each be seen by tapping one of its things, wherever the two live', () => {
    const pages = pagesFor(EVERY_WORD)
    const unseen = REACTIONS.filter((reaction) =>
      castOf(reaction).every((text) => {
        const page = pageOf(pages, text)!
        const things = page.things.filter((thing) => castOf(reaction).some((text) => standsFor(thing, text)))
        const world = { ...worldOn({ ...page, things }, []), reactions: [reaction] }
        tap(world, spriteIn(world, text)!)
        const { meeting, bounds } = world
        if (!meeting) return true
        if (!meeting.partner) return world.weather?.kind !== reaction.effect
        let [met, strayed] = [false, false]
        run(world, 12, () => {
          met ||=
            meeting.since !== null &&
            gap(meeting.actor, meeting.partner!) < 0.9 * (meeting.actor.size + meeting.partner!.size)
          strayed ||= world.sprites.some(({ x, y }) => !(x > 0 && x < bounds.w && y > 0 && y < bounds.floor))
        })
        return !met || strayed || world.meeting !== null
      }),
    )
    expect(unseen.map(({ id }) => id)).toEqual([])
  })
})

describe('in her garden', () => {
  it('the rabbit goes for the carrot, which is whole and home again afterwards', () => {
    const world = gardenOf('うさぎ にんじん')
    const carrot = spriteIn(world, 'にんじん')!
    tap(world, spriteIn(world, 'うさぎ')!)
    let smallest = 1
    run(world, 13, () => (smallest = Math.min(smallest, world.meeting?.poses?.get('にんじん')?.scale ?? 1)))
    expect(smallest).toBeLessThan(0.5)
    expect(carrot.pose.scale).toBeCloseTo(1)
    expect(gap(carrot, carrot.home)).toBe(0)
  })

  it('あめ makes the flowers grow', () => {
    const world = gardenOf('あめ ばら')
    tap(world, spriteIn(world, 'あめ')!)
    run(world, 4)
    expect(spriteIn(world, 'ばら')!.pose.scale).toBeGreaterThan(1.4)
  })

  it('つき brings the night, and morning follows', () => {
    const world = gardenOf('つき')
    tap(world, spriteIn(world, 'つき')!)
    const seen = new Set<string | undefined>()
    run(world, 90, () => seen.add(world.weather?.kind))
    expect([...seen]).toEqual(['night', undefined])
  })

  it.each([
    ['よる', 'night'],
    ['はなび', 'fireworks'],
    ['ながれぼし', 'meteors'],
  ])('%s happens to the whole sky', (text, kind) => {
    const world = gardenOf(text)
    tap(world, spriteIn(world, text)!)
    expect(world.weather?.kind).toBe(kind)
  })

  it('わんわん does what いぬ does', () => {
    const world = gardenOf('わんわん ほね')
    tap(world, spriteIn(world, 'わんわん')!)
    expect(reactionLine(world.meeting!.reaction)).toBe('わんわんが ほねを もぐもぐ')
  })

  it('the doll does what any of its parts does', () => {
    const world = gardenOf('て くち おにぎり')
    tap(world, spriteIn(world, 'て')!)
    expect(world.meeting?.reaction.id).toBe('くち eats おにぎり')
    expect(world.sprites).toHaveLength(2)
  })

  it('a thing shows each of its reactions in turn', () => {
    const world = gardenOf('うさぎ にんじん かめ もち')
    const effects = [1, 2, 3].map(() => {
      tap(world, spriteIn(world, 'うさぎ')!)
      const { effect } = world.meeting!.reaction
      run(world, 13)
      return effect
    })
    expect(effects.sort()).toEqual(['eats', 'juggles', 'races'])
  })

  it('things react by themselves now and then', () => {
    const world = gardenOf('ねこ ねずみ')
    const meetings = new Set()
    run(world, 120, () => world.meeting && meetings.add(world.meeting))
    expect(meetings.size).toBeGreaterThan(3)
    expect(meetings.size).toBeLessThan(10)
  })

  it('one dragged onto its partner reacts at once, and keeps its home', () => {
    const world = gardenOf('うさぎ にんじん かめ')
    const turtle = spriteIn(world, 'かめ')!
    const { home } = turtle
    carry(world, turtle, spriteIn(world, 'うさぎ')!)
    expect(drop(world, turtle)?.id).toBe('うさぎ races かめ')
    expect(turtle.home).toBe(home)
  })

  it('a partner from another place comes as a guest, and goes home again', () => {
    const page = pagesFor(EVERY_WORD).find(({ things }) => things.some(({ id }) => id === 'さる'))!
    const world = worldOn(page, ['さる', 'もも'])
    tap(world, spriteIn(world, 'さる')!)
    expect(spriteIn(world, 'もも')?.thing.role).toBe('guest')
    Object.assign(world, { reactions: [] })
    run(world, 20)
    expect(world.sprites.map(({ thing }) => thing)).toEqual(page.things)
  })
})
