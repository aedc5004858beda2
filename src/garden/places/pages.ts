import { wordOf } from '../../words/words'
import type { Child, WrittenWord } from '../../learning/child'
import { PLAIN_FIGURES, shownFigure, type ShownFigure } from '../../stage/figure'
import { bodyOf, type GardenBounds } from '../layout/bounds'
import { berthOf, fitTogether, freeSpot, type Berth } from '../layout/packing'
import { homeOf, type Group } from './groups'
import { openPlaces } from './openPlaces'
import { zonesFor, type Place, type Zone } from './places'
import { isBodyPart, textsOf, thingOf, type Thing } from '../things/thing'
import { visitorsSeat } from '../visitors/visitor'
import { waysIn } from '../things/waysOf'

/** One screenful of a place. */
export interface GardenPage {
  readonly id: string
  readonly place: Place
  /** Varies the scenery from page to page. */
  readonly number: number
  readonly things: Thing[]
}

/** A page while it is being filled. A zone that has turned one thing away takes no more. */
interface Filling {
  readonly page: GardenPage
  readonly taken: Berth[]
  readonly full: Set<Zone>
}

/** A screen with a side shorter than this holds only this share of each zone's room. */
const PHONE = { side: 7.5, share: 0.66 }
/** Finding room is slow, so only this many words are tried. */
const SILHOUETTES_TRIED = 12

/** The zones with a vacancy, the emptiest first, except that buildings line up in the first. */
function vacancies(
  { place, things }: GardenPage,
  bounds: GardenBounds,
  figure: ShownFigure,
  squeeze = 0,
): Zone[] {
  const word = wordOf(figure.thing)
  const share = Math.min(bounds.w, bounds.h) < PHONE.side ? PHONE.share : 1
  const free = (zone: Zone): number =>
    Math.ceil(zone.room * share) + squeeze - things.filter((thing) => thing.zone === zone).length
  const { habitat, gait } = waysIn(place, figure)
  const isOrnament = gait === 'sit' && figure.side < 1
  const zones = zonesFor(place, habitat).filter((zone) => free(zone) > 0 && (isOrnament || !zone.isShelf))
  return word?.kind === 'building' ? zones : zones.sort((a, b) => free(b) - free(a))
}

const blankPage = (bounds: GardenBounds, { place, number: group }: Group, number: number): Filling => ({
  page: {
    id: [place.id, ...(group > 0 ? [group + 1] : []), number + 1].join('-'),
    place,
    number: group + number,
    things: [],
  },
  taken: visitorsSeat(place).map((seat) => berthOf(bounds, seat)),
  full: new Set(),
})

/** Whether the page took it. What crowds even the visitor on an empty page has that page to itself. */
function moveIn(bounds: GardenBounds, { page, taken, full }: Filling, thing: Thing): boolean {
  if (full.has(thing.zone)) return false
  const body = bodyOf(thing, 1)
  const at = freeSpot(bounds, thing.zone, body, taken)
  if (!at && page.things.length > 0) {
    // Others may still fit where the doll does not.
    if (!thing.parts) full.add(thing.zone)
    return false
  }
  if (at) taken.push({ body, at })
  else for (const zone of page.place.zones) full.add(zone)
  page.things.push(thing)
  return true
}

/** Each thing of the group on exactly one page, with no more on a page than this screen shows whole. */
export function pagesOf(
  group: Group,
  bounds: GardenBounds,
  hers = PLAIN_FIGURES,
  spotOf: (text: string) => Thing['spot'] = () => null,
): GardenPage[] {
  const { place, texts, parts } = group
  const fillings = [blankPage(bounds, group, 0)]
  for (const text of texts) {
    // The doll is made of many words, and takes the look of none.
    const figure = shownFigure(text === parts[0] ? PLAIN_FIGURES : hers, text)
    const residentIn = (zone: Zone): Thing => {
      const thing = { ...thingOf(figure, 'resident', place, zone), spot: spotOf(text) }
      return text === parts[0] ? { ...thing, parts } : thing
    }
    const takesIt = (filling: Filling): boolean =>
      vacancies(filling.page, bounds, figure).some((zone) => moveIn(bounds, filling, residentIn(zone)))
    if (fillings.some(takesIt)) continue
    const another = blankPage(bounds, group, fillings.length)
    if (takesIt(another)) fillings.push(another)
  }
  return fillings.map(({ page }) => page)
}

export const pageOf = (pages: readonly GardenPage[], text: string): GardenPage | undefined =>
  pages.find(({ things }) => things.flatMap(textsOf).includes(text))

/** The first of `suggested` that would live in this place, and fits among what is on this page. */
export function silhouetteFor(
  page: GardenPage,
  bounds: GardenBounds,
  words: Child['words'],
  suggested: readonly string[],
): Thing | undefined {
  const open = openPlaces(Object.keys(words))
  let tried = 0
  for (const text of suggested) {
    // The shadow of a tooth or a mouth invites nobody into a garden.
    if (!wordOf(text) || text in words || isBodyPart(text) || homeOf(text, open) !== page.place) continue
    const figure = shownFigure(PLAIN_FIGURES, text)
    // A full page still squeezes in one.
    const [zone] = vacancies(page, bounds, figure, 1)
    if (!zone) continue
    const silhouette = thingOf(figure, 'silhouette', page.place, zone)
    if (fitTogether(bounds, [...page.things, silhouette])) return silhouette
    if (++tried === SILHOUETTES_TRIED) break
  }
  return undefined
}

export function withSpots(child: Child, spots: ReadonlyMap<string, WrittenWord['spot']>): Child {
  const words = { ...child.words }
  for (const [text, spot] of spots) {
    const word = words[text]
    if (word) words[text] = { ...word, spot }
  }
  return { ...child, words }
}
