import { useMemo } from 'react'
import { groupOf, groupsOf, type Group } from '../../garden/places/groups'
import { pageOf, pagesOf, type GardenPage } from '../../garden/places/pages'
import { PAGES_ON_MAP, turnsFrom, type Turn, type Turns } from '../../garden/places/turns'
import { partnersOf, reactionsAmong, type Reaction } from '../../garden/reactions/reactions'
import { textsOf } from '../../garden/things/thing'
import type { Child } from '../../learning/child'
import { inRuns } from '../../learning/lists'
import { useFigures } from '../../practice/stage/useFigures'
import type { Drawn } from '../../stage/latestThings'
import { NO_THINGS, useLooks } from '../../storage/records/things'
import { useSettled } from '../../ui/useSettled'
import type { Measured } from './useBounds'

interface View {
  readonly measured: Measured
  readonly page: GardenPage
  readonly figures: ReturnType<typeof useFigures>
  readonly reactions: readonly Reaction[]
  /** Whether it is the page on which the garden opened. */
  readonly isFirst: boolean
  /** Where the arrows lead, if there is another page. */
  readonly turns: Turns | undefined
  /** What the map shows of its place: this page and those beside it, and where the arrows lead if there are more. */
  readonly nearby: { readonly pages: readonly GardenPage[]; readonly turns: Turns | undefined }
}

/** Reads the looks of one group, lays that out, and reads the rest for one page. The last page stays until then. */
export function useGardenView(
  { id, words, settings }: Child,
  drawn: readonly Drawn[],
  measured: Measured | null,
  opensAt: string,
  turn: Turn | null,
): { groups: readonly Group[]; view: View | undefined } {
  const groups = useMemo(() => groupsOf(words, drawn), [words, drawn])
  const opening = groupOf(groups, opensAt) ?? groups[0]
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
  const first = group === opening ? (pageOf(pages, opensAt) ?? pages[0]) : undefined
  // Turned the other way up, a group may have fewer pages.
  const pageAt = (at: Turn['page']) => (typeof at === 'number' ? pages[at] : pageOf(pages, at.with))
  const page = turn ? (pageAt(turn.page) ?? pages[pages.length - 1]) : first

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
    const at = pages.indexOf(page)
    const turns = turnsFrom(groups, group, at, pages.length)
    const ofPlace = groups.filter(({ place }) => place === group.place)
    const nearby = {
      pages: inRuns(pages, PAGES_ON_MAP).find((run) => run.includes(page)) ?? [],
      turns: turnsFrom(ofPlace, group, at, pages.length, PAGES_ON_MAP),
    }
    return { measured, page, figures, reactions, isFirst: page === first, turns, nearby }
  }, [page, group, measured, groups, pages, figures, reactions, first])
  const settled = useSettled(view, view !== undefined && own.isCurrent && guests.isCurrent)
  return { groups, view: settled }
}
