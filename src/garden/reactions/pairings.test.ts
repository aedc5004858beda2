import { expect, test } from 'vitest'
import { sentenceOf } from '../../paper/sentenceOf'
import { ALL_WORDS } from '../../words/words'
import { gap } from '../layout/bounds'
import { EVERY_WORD, gardenBoundsOf, gardenOf, pagesFor, run, TABLET, worldOn } from '../testing'
import { visitorOn } from '../visitors/visitor'
import { carry, drop, welcome } from '../world/world'
import { spriteIn, type World } from '../world/worldState'
import { roleIn } from './acting'
import { pairingsOf } from './pairings'
import { reactionLine } from './reactions'

function dropOn(world: World, dropped: string, under: string): string {
  const sprite = spriteIn(world, dropped)!
  carry(world, sprite, spriteIn(world, under)!)
  return reactionLine(drop(world, sprite)!)
}

test.each([
  ['ねこ', 'ケーキ', 'ねこが ケーキを たべる'],
  ['ケーキ', 'ねこ', 'ねこが ケーキを たべる'],
  ['おかあさん', 'むぎちゃ', 'おかあさんが むぎちゃを のむ'],
  ['もけ', 'バス', 'もけが バスに のる'],
  ['くし', 'ろうそく', 'くしが ろうそくを みる'],
  ['ぼうし', 'ぞう', 'ぞうが ぼうしを かぶる'],
  ['いえ', 'りんご', 'りんごが いえに はいる'],
  ['いす', 'トラック', 'トラックが いすを はこぶ'],
])('%s dropped on %s: %s', (dropped, under, line) => {
  expect(reactionLine(pairingsOf(dropped, under)[0]!)).toBe(line)
})

test('no creature is ever eaten, and what is shown is what is said', () => {
  const all = ['ねこ', 'バス', 'いす'].flatMap((one) => EVERY_WORD.flatMap((other) => pairingsOf(one, other)))
  const eaten = all.filter(({ effect }) => effect === 'たべる').map(({ partner }) => partner)
  const kinds = ALL_WORDS.filter(({ text }) => eaten.includes(text)).map(({ kind }) => kind)
  expect(new Set(kinds)).toEqual(new Set(['food', 'plant']))
  for (const pairing of new Map(all.map((each) => [each.effect, each])).values()) {
    const { actor, effect, partner } = pairing
    const said = sentenceOf({ who: actor, does: effect, [roleIn(effect)]: partner })
    expect(reactionLine(pairing).replaceAll(' ', '')).toBe(said.usual)
  }
})

test('two do what the table has for them first, then something else each time, and round again', () => {
  const world = gardenOf('うさぎ にんじん')
  const lines = [1, 2, 3, 4, 5].map(() => {
    run(world, 1)
    return dropOn(world, 'にんじん', 'うさぎ')
  })
  expect(lines[0]).toBe('うさぎが にんじんを もぐもぐ')
  expect([new Set(lines).size, lines[4]]).toEqual([4, lines[0]])
})

test('the doll and a sign play too', () => {
  expect(dropOn(gardenOf('て みみ ゆい'), 'て', 'ゆい')).toMatch(/^おにんぎょう[がは] ゆい/)
})

test.each([TABLET, gardenBoundsOf(390, 844)])(
  'any two act in view, and are home again afterwards',
  (bounds) => {
    for (const page of pagesFor(EVERY_WORD, bounds).filter(
      ({ number, things }) => number < 2 && things.length > 1,
    )) {
      const world = worldOn({ ...page, things: page.things.slice(-2) }, [], { bounds })
      const [one, other] = world.sprites
      dropOn(world, one!.thing.id, other!.thing.id)
      let [acted, strayed] = [false, false]
      for (let tenths = 0; world.meeting && tenths < 150; tenths++) {
        run(world, 0.1)
        acted ||= world.meeting?.poses !== undefined
        strayed ||= world.sprites.some(({ x, y }) => !(x > 0 && x < bounds.w && y > 0 && y <= bounds.floor))
      }
      const nearest = world.sprites.map(() => Infinity)
      run(world, 6, () =>
        world.sprites.forEach((each, at) => (nearest[at] = Math.min(nearest[at]!, gap(each, each.home)))),
      )
      expect([acted, strayed, world.meeting, Math.max(...nearest) < 1e-6], page.id).toEqual([
        true,
        false,
        null,
        true,
      ])
    }
  },
)

test('the visitor eats the peach that it wished for, as soon as that has come', () => {
  const [page] = pagesFor(['もも'])
  const world = worldOn(
    { ...page!, things: [...visitorOn(page!, TABLET, 'さる', 'spring'), ...page!.things] },
    [],
  )
  welcome(world, spriteIn(world, 'もも')!, true)
  run(world, 4)
  expect(reactionLine(world.meeting!.reaction)).toBe('さるが ももを たべる')
})

test('different pairs of creatures begin with different acts', () => {
  const creatures = 'いぬ ねこ うさぎ ぞう とら くま はと ゆい'.split(' ')
  const firsts = creatures.flatMap((one) => creatures.map((other) => pairingsOf(one, other)[0]!.effect))
  const commonest = Math.max(...firsts.map((verb) => firsts.filter((each) => each === verb).length))
  expect(commonest / firsts.length).toBeLessThan(0.3)
})

test('nobody fishes from the middle of the pond, or brings water to it', () => {
  const world = gardenOf('あり さかな ふね', true)
  for (const under of ['さかな', 'さかな', 'さかな', 'さかな', 'ふね']) {
    expect(dropOn(world, 'あり', under)).not.toContain('つる')
    run(world, 1)
    expect(world.meeting!.act!.props.map(({ art }) => art)).not.toContain('act-water')
    run(world, 10)
  }
})

test('a bird comes down to play with a dog', () => {
  const world = gardenOf('いぬ はと', true)
  dropOn(world, 'いぬ', 'はと')
  run(world, 1)
  expect(world.meeting!.centre.y).toBeGreaterThan(TABLET.h / 2)
})

test('only one who is in the way of an act fades, and only while it lasts', () => {
  const world = gardenOf('いぬ りんご いす ほし', true)
  const [chair, star] = [spriteIn(world, 'いす')!, spriteIn(world, 'ほし')!]
  dropOn(world, 'いぬ', 'りんご')
  run(world, 1)
  chair.home = { x: world.meeting!.actor.x, y: world.meeting!.actor.y }
  run(world, 0.1)
  expect([chair.opacity < 0.5, star.opacity]).toEqual([true, 1])
  run(world, 10)
  expect(chair.opacity).toBe(1)
})
