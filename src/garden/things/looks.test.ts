import { expect, it } from 'vitest'
import { pick, seeded, shuffled } from '../../geometry/chance'
import type { HerFigures } from '../../stage/figure'
import { LEAST_TAPPABLE } from '../../stage/scale'
import { MOTIONS, type Look } from '../../words/changes'
import { DESCRIBING } from '../../words/grammar/describing'
import { LABEL_HEIGHT, pictureSize } from '../layout/bounds'
import { pageOf } from '../places/pages'
import { EVERY_WORD, gardenBoundsOf, pagesFor, run, TABLET, worldOn } from '../testing'
import { tap } from '../world/world'
import { spriteIn } from '../world/worldState'
import { textsOf } from './thing'

const CHANGES = [...DESCRIBING, ...MOTIONS.map((motion) => ({ look: { motion } }))]
const looking = (looks: Record<string, Look>): HerFigures => ({ looks, drawings: {} })

/** The page on which the first of `texts` lives. */
function worldWith(texts: readonly string[], looks: Record<string, Look>) {
  const figures = looking(looks)
  return worldOn(pageOf(pagesFor(texts, TABLET, figures), texts[0])!, texts, { figures })
}

it('おおきいぞう towers over the tiger', () => {
  const world = worldWith(['ぞう', 'とら'], { ぞう: { size: 'big' } })
  expect(spriteIn(world, 'ぞう').size).toBeGreaterThan(1.6 * spriteIn(world, 'とら').size)
})

it('an ant is less than half a dog, and a small ant still takes her finger', () => {
  const world = worldWith(['あり', 'いぬ', 'むし'], { むし: { size: 'small' } })
  const [ant, dog, bug] = ['あり', 'いぬ', 'むし'].map((text) => spriteIn(world, text))
  expect(pictureSize(ant.thing, 1)).toBeLessThan(pictureSize(dog.thing, 1) / 2)
  expect(bug.size).toBe(LEAST_TAPPABLE)
})

it('a cat that flies is in the sky, one that swims in the pond, and one that sleeps stays where it is', () => {
  const cat = (look: Look) => worldWith(['ねこ'], { ねこ: look })
  expect(cat({ motion: 'flies' }).sprites[0].zone.habitat).toBe('air')
  expect(cat({ motion: 'swims' }).sprites[0].zone.habitat).toBe('water')
  const strays = (look: Look): boolean => {
    const world = cat(look)
    const { x } = world.sprites[0]
    run(world, 20)
    return world.sprites[0].x !== x
  }
  expect([strays({}), strays({ motion: 'sleeps' })]).toEqual([true, false])
})

it('a guest comes in its own colour', () => {
  const figures = looking({ もも: { colour: 'pink' } })
  const world = worldOn(pageOf(pagesFor(EVERY_WORD), 'さる'), ['さる', 'もも'], { figures })
  tap(world, spriteIn(world, 'さる'))
  expect(spriteIn(world, 'もも').thing).toMatchObject({
    role: 'guest',
    figure: { look: { colour: 'pink' } },
  })
})

it.each([
  [1180, 820],
  [390, 844],
  [740, 300],
])('whatever looks she has given them, all are there and on the glass at %i×%i', (width, height) => {
  const [bounds, chance] = [gardenBoundsOf(width, height), seeded(width)]
  const texts = shuffled(EVERY_WORD, chance).slice(0, 150)
  const anyLook = (): Look => ({ size: 'big', ...pick(CHANGES, chance).look, ...pick(CHANGES, chance).look })
  const figures = looking(Object.fromEntries(texts.map((text) => [text, anyLook()])))
  const pages = pagesFor(texts, bounds, figures)
  expect(pages.flatMap(({ things }) => things.flatMap(textsOf)).sort()).toEqual([...texts].sort())
  const outside = pages
    .flatMap((page) => worldOn(page, [], { bounds, figures }).sprites)
    .filter(
      ({ x, y, size }) =>
        Math.min(x, bounds.w - x) < size / 2 || y < size || y + LABEL_HEIGHT > bounds.floor + 1e-6,
    )
  expect(outside.map(({ thing }) => thing.id)).toEqual([])
})
