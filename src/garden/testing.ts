import { seeded } from '../geometry/chance'
import { clamp } from '../geometry/point'
import { ALL_WORDS } from '../words/words'
import type { Child } from '../learning/child'
import { addDays } from '../learning/day'
import { PLAIN_FIGURES } from '../stage/figure'
import { groupsOf } from './places/groups'
import { pagesOf, type GardenPage } from './places/pages'
import { reactionsAmong } from './reactions/reactions'
import { unitFor, type GardenBounds } from './layout/bounds'
import { createWorld, stepWorld } from './world/world'
import type { World } from './world/worldState'

export const EVERY_WORD = ALL_WORDS.map(({ text }) => text)

/** One word a day. */
export function wordsWritten(texts: readonly string[]): Child['words'] {
  const on = (index: number): string => addDays('2026-04-01', index)
  return Object.fromEntries(
    texts.map((text, index) => [text, { firstOn: on(index), lastOn: on(index), spot: null }]),
  )
}

/** A screen of this many CSS px, with buttons and a wrist of about the theme's size. */
export function gardenBoundsOf(width: number, height: number): GardenBounds {
  const unit = unitFor(width, height)
  const button = clamp(Math.min(0.17 * width, 0.13 * height), 56, 100) / unit
  const [w, h] = [width / unit, height / unit]
  return {
    w,
    h,
    floor: h - clamp(0.08 * height, 24, 72) / unit,
    bar: { left: 3.5 * button, right: w - 3.5 * button, bottom: 44 / unit + button },
  }
}

export const TABLET = gardenBoundsOf(1180, 820)

export const pagesFor = (texts: readonly string[], bounds = TABLET, figures = PLAIN_FIGURES): GardenPage[] =>
  groupsOf(wordsWritten(texts)).flatMap((group) => pagesOf(group, bounds, figures))

export function worldOn(
  page: GardenPage,
  texts: readonly string[],
  { bounds = TABLET, calm = false, figures = PLAIN_FIGURES } = {},
): World {
  const reactions = reactionsAmong(texts)
  return createWorld(
    { place: page.place, bounds, reactions, figures, calm, chance: seeded(page.id) },
    page.things,
  )
}

/** The first page of the garden of a child who has written `texts`. */
export function gardenOf(texts: string, calm = false): World {
  const [page] = pagesFor(texts.split(' '))
  if (!page) throw new Error('The garden is always open.')
  return worldOn(page, texts.split(' '), { calm })
}

const FRAME = 1 / 20

export function run(world: World, seconds: number, eachFrame?: () => void): void {
  for (let frame = 0; frame < seconds / FRAME; frame++) {
    stepWorld(world, FRAME)
    eachFrame?.()
  }
}
