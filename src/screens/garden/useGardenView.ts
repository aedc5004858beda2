import { useMemo } from 'react'
import { groupOf, groupsOf, type Group } from '../../garden/places/groups'
import { pageOf, pagesOf, type GardenPage } from '../../garden/places/pages'
import { partnersOf, reactionsAmong, type Reaction } from '../../garden/reactions/reactions'
import { textsOf } from '../../garden/things/thing'
import type { Child } from '../../learning/child'
import { useFigures } from '../../practice/stage/useFigures'
import type { Drawn } from '../../stage/latestThings'
import { NO_THINGS, useLooks } from '../../storage/records/things'
import { useSettled } from '../../ui/useSettled'
import type { Measured } from './useBounds'

/** A page to turn to, by its number in its group. -1 is the last. */
export interface Turn {
  readonly group: Pick<Group, 'place' | 'number'>
  readonly page: number
}

interface View {
  readonly measured: Measured
  readonly page: GardenPage
  readonly figures: ReturnType<typeof useFigures>
  readonly reactions: readonly Reaction[]
  /** Whether it is the page on which the garden opened. */
  readonly isFirst: boolean
  /** Where the arrows lead, if there is another page. */
  readonly turns?: { readonly previous: Turn; readonly next: Turn }
}

function turnsFrom(groups: readonly Group[], group: Group, page: number, pages: number): View['turns'] {
  if (groups.length === 1 && pages === 1) return undefined
  const beside = (step: number) =>
    groups[(groups.indexOf(group) + step + groups.length) % groups.length] ?? group
  return {
    previous: page > 0 ? { group, page: page - 1 } : { group: beside(-1), page: -1 },
    next: page < pages - 1 ? { group, page: page + 1 } : { group: beside(1), page: 0 },
  }
}

/** Reads the looks of one group, lays that out, and reads the rest for one page. The last page stays until then. */
export function useGardenView(
  { id, words, settings }: Child,
  drawn: readonly Drawn[],
  measured: Measured | null,
  arriving: string,
  turn: Turn | null,
): { groups: readonly Group[]; view: View | undefined } {
  const groups = useMemo(() => groupsOf(words, drawn), [words, drawn])
  const opening = groupOf(groups, arriving) ?? groups[0]
  const inPlace = groups.filter(({ place }) => place === turn?.group.place)
  const group = inPlace[turn?.group.number ?? 0] ?? inPlace[0] ?? opening

  const things = useLooks(id, group?.texts ?? [])
  const { looks, spots } = things.value ?? NO_THINGS
  const isLaidOut = useSettled(group, things.isCurrent) === group
  const { kanaName, animal } = settings
  const pages = useMemo(() => {
    if (!group || !measured || !isLaidOut) return []
    // A drawing takes the same room whatever it shows.
    const drawings = Object.fromEntries(
      drawn.filter(({ text }) => group.texts.includes(text)).map(({ text }) => [text, []]),
    )
    const hers = { name: { text: kanaName, animal }, looks, drawings }
    return pagesOf(group, measured.bounds, hers, (text) => words[text]?.spot ?? spots[text] ?? null)
  }, [group, measured, isLaidOut, drawn, kanaName, animal, looks, spots, words])
  const first = group === opening ? (pageOf(pages, arriving) ?? pages[0]) : undefined
  // Turned the other way up, a group may have fewer pages.
  const page = turn ? (pages[turn.page] ?? pages[pages.length - 1]) : first

  const here = useMemo(() => page?.things.flatMap(textsOf) ?? null, [page])
  const own = useFigures(here)
  const reactions = useMemo(() => reactionsAmong(Object.keys(words)), [words])
  const guests = useLooks(
    id,
    useMemo(() => here && partnersOf(here, reactions), [here, reactions]),
  )
  const figures = useMemo(
    () => ({ ...own, looks: { ...guests.value?.looks, ...own.looks } }),
    [own, guests.value],
  )

  const view = useMemo(() => {
    if (!page || !group || !measured) return undefined
    const turns = turnsFrom(groups, group, pages.indexOf(page), pages.length)
    return { measured, page, figures, reactions, isFirst: page === first, turns }
  }, [page, group, measured, groups, pages, figures, reactions, first])
  const settled = useSettled(view, view !== undefined && own.isCurrent && guests.isCurrent)
  return { groups, view: settled }
}
