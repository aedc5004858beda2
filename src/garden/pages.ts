import type { Word } from '../words/word'
import { wordOf } from '../words/words'
import type { Child, WrittenWord } from '../learning/child'
import { GARDEN, openPlaces, zonesFor, type Place, type Zone } from './places'
import { waysOf, type Ways } from './ways'

/** Anything that stands in a place. */
export interface Thing {
  readonly id: string
  /** A guest is one of her things, come over from another page for a reaction. */
  readonly role: 'resident' | 'guest' | 'silhouette' | 'visitor'
  readonly text: string
  /** Missing for a name or a family's own word. */
  readonly word: Word | undefined
  readonly ways: Ways
  readonly zone: Zone
  readonly spot: WrittenWord['spot']
  /** It has no `word`, but she has drawn it. */
  readonly drawn?: boolean
}

/** One screenful of a place. */
export interface GardenPage {
  readonly id: string
  readonly place: Place
  readonly number: number
  readonly things: Thing[]
}

const SILHOUETTES = 3

/** Oldest first, so that a new word never pushes an old one to another page. */
function inOrder(words: Child['words']): [string, WrittenWord][] {
  return Object.entries(words).sort(([, a], [, b]) => a.firstOn.localeCompare(b.firstOn))
}

const homeOf = (ways: Ways, open: readonly Place[]): Place =>
  open.find(({ id }) => id === ways.home) ?? GARDEN

/** The zone with most room, except that buildings line up in the first. */
function vacancy({ place, things }: GardenPage, word: Word | undefined, squeeze = 0): Zone | undefined {
  const free = (zone: Zone): number =>
    zone.room + squeeze - things.filter((thing) => thing.zone === zone).length
  const zones = zonesFor(place, waysOf(word).habitat).filter((zone) => free(zone) > 0)
  return word?.kind === 'building' ? zones[0] : zones.sort((a, b) => free(b) - free(a))[0]
}

export function thingOf(text: string, role: Thing['role'], zone: Zone): Thing {
  const word = wordOf(text)
  const id = role === 'resident' || role === 'guest' ? text : `${role} ${text}`
  return { id, role, text, word, ways: waysOf(word), zone, spot: null }
}

/** A sign that she has drawn a picture for comes alive. */
export const asDrawn = (thing: Thing): Thing =>
  thing.word ? thing : { ...thing, drawn: true, ways: { ...thing.ways, gait: 'hop', size: 1.15 } }

const blankPage = (place: Place, number: number): GardenPage => ({
  id: `${place.id}-${number + 1}`,
  place,
  number,
  things: [],
})

/** Every word she has written, each on exactly one page. Every open place has at least one. */
export function pagesOf(words: Child['words']): GardenPage[] {
  const open = openPlaces(Object.keys(words))
  const pages = open.map((place) => blankPage(place, 0))
  for (const [text, { spot }] of inOrder(words)) {
    const word = wordOf(text)
    const place = homeOf(waysOf(word), open)
    const own = pages.filter((page) => page.place === place)
    const page = own.find((page) => vacancy(page, word)) ?? blankPage(place, own.length)
    if (!own.includes(page)) pages.push(page)
    const zone = vacancy(page, word)
    if (zone) page.things.push({ ...thingOf(text, 'resident', zone), spot })
  }
  return open.flatMap((place) => pages.filter((page) => page.place === place))
}

/** The first few of `suggested` that would live in this place, and fit on this page. */
export function silhouettesFor(
  page: GardenPage,
  words: Child['words'],
  suggested: readonly string[],
): Thing[] {
  const open = openPlaces(Object.keys(words))
  const things = [...page.things]
  for (const text of suggested) {
    const word = wordOf(text)
    if (!word || text in words || homeOf(waysOf(word), open) !== page.place) continue
    // The shadow of a tooth or a mouth invites nobody into a garden.
    if (word.kind === 'body' && page.place === GARDEN) continue
    // A full page still squeezes in one.
    const zone = vacancy({ ...page, things }, word, things.length === page.things.length ? 1 : 0)
    if (zone) things.push(thingOf(text, 'silhouette', zone))
    if (things.length === page.things.length + SILHOUETTES) break
  }
  return things.slice(page.things.length)
}

/** Land with less room than this is too narrow for a visitor as well. */
const WIDE_LAND = 6

/** The visitor waits at the left of the land, or where that is narrow, on a cloud. */
export function visitorOn({ place }: GardenPage): Thing[] {
  const lawn = zonesFor(place, 'land').find(({ room }) => room >= WIDE_LAND)
  const zone = lawn ?? zonesFor(place, 'air')[0]
  if (!zone) return []
  const ways: Ways = { home: place.id, habitat: zone.habitat, gait: lawn ? 'sway' : 'drift', size: 1.25 }
  return [{ ...thingOf('', 'visitor', zone), ways, spot: { x: lawn ? zone.left : 0.42, y: zone.top } }]
}

export function withSpots(child: Child, spots: ReadonlyMap<string, WrittenWord['spot']>): Child {
  const words = { ...child.words }
  for (const [text, spot] of spots) {
    const word = words[text]
    if (word) words[text] = { ...word, spot }
  }
  return { ...child, words }
}
