import type { Card } from '../../cards/card'
import { loadCards } from '../../storage/records/cards'
import type { Kept } from '../../storage/records/draft'
import { useRecords, type Loading } from '../../storage/records/useRecords'

export interface GalleryPage {
  /** Her latest card, if that is unfinished. */
  readonly draft: Card | undefined
  /** Those that she has yet to open come first. */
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
  const sealed = (await loadCards(childId, 0, 0, 'post')).count
  const drafts = draft ? 1 : 0
  const perPage = TILES - 1 - drafts
  const pages = Math.max(1, Math.ceil((sealed + count - drafts) / perPage))
  const page = Math.min(wanted, pages - 1)
  const first = page * perPage
  const post = (await loadCards(childId, first, perPage, 'post')).found
  const others = (await loadCards(childId, drafts + Math.max(0, first - sealed), perPage - post.length)).found
  return { draft, made: [...post, ...others], first, page, pages }
}

export const useGalleryPage = (childId: string, page: number): Loading<GalleryPage> =>
  useRecords(childId, ['card'], loadPage, page)
