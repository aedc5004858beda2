import type { Card } from '../../cards/card'
import { loadCards } from '../../storage/records/cards'
import type { Kept } from '../../storage/records/draft'
import { useRecords, type Loading } from '../../storage/records/useRecords'

export interface GalleryPage {
  /** Her latest card, if that is unfinished. */
  readonly draft: Card | undefined
  readonly made: readonly Kept<Card>[]
  /** How many of the others lie on earlier pages. */
  readonly first: number
  readonly page: number
  readonly pages: number
}

/** One of them makes a new card, and one may be her draft. */
const TILES = 6

async function loadPage(childId: string, wanted: number): Promise<GalleryPage> {
  const {
    found: [latest],
    count,
  } = await loadCards(childId, 0, 1)
  const draft = latest?.value.finished === false ? latest.value : undefined
  const drafts = draft ? 1 : 0
  const perPage = TILES - 1 - drafts
  const pages = Math.max(1, Math.ceil((count - drafts) / perPage))
  const page = Math.min(wanted, pages - 1)
  const first = page * perPage
  return { draft, made: (await loadCards(childId, drafts + first, perPage)).found, first, page, pages }
}

export const useGalleryPage = (childId: string, page: number): Loading<GalleryPage> =>
  useRecords(childId, ['card'], loadPage, page)
