import { storageHealth } from '../storage/health/health'
import { isAllParked } from '../storage/records/waiting'
import { scriptIn } from './worker/build'

/** Whether a reload would bring another build. */
export async function isOutdated(): Promise<boolean> {
  const script = scriptIn(await (await fetch('./', { cache: 'no-cache' })).text())
  return script !== undefined && !document.querySelector(`script[src$="${script}"]`)
}

/** Where storage is full or forbidden, today's work may live only in this page. */
export const isAllSaved = (): boolean => isAllParked() && [null, 'newer'].includes(storageHealth().progress)

/** A host may answer for a missing file with a page. */
async function canFetch({ href }: HTMLLinkElement): Promise<boolean> {
  const { ok, headers } = await fetch(href, { cache: 'no-store' })
  return ok && !headers.get('content-type')?.includes('html')
}

/** Reloads only if that loses nothing, and all that the page has asked for can be had. With no network it would be gone. */
export async function reloadIfWhole(isStillWanted: () => boolean): Promise<void> {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[href*="assets/"]')]
  const isWhole = async () => (await isOutdated()) || (await Promise.all(links.map(canFetch))).every(Boolean)
  if ((await isWhole().catch(() => false)) && isAllSaved() && isStillWanted()) location.reload()
}
