import { reportHealth, type Trouble } from './health'
import { DAMAGED_PREFIX, namesUnder, NOTICE_KEY, readLocal, removeLocal, writeLocal } from '../local/local'

/** The notice outlasts the visit, since it is seldom a grown-up who is there when damage is found. */
export function noteDamage(): void {
  writeLocal(NOTICE_KEY, 'damaged')
  reportHealth({ damaged: true })
}

export function acknowledgeDamage(): void {
  removeLocal(NOTICE_KEY)
  reportHealth({ damaged: false })
}

/** Damaged saves, by key, that there was no room to copy. They stay where they are. */
export const uncopied = new Map<string, string>()

/** Keeps a copy of a save that could not be read in full, once however often it is met. */
export function keepDamaged(key: string, text: string): Trouble | null {
  for (let copy = 1; ; copy++) {
    const copyKey = `${DAMAGED_PREFIX}${key}:${copy}`
    const kept = readLocal(copyKey)
    if (kept === text) return null
    if (kept !== null) continue
    noteDamage()
    const trouble = writeLocal(copyKey, text)
    if (trouble) uncopied.set(key, text)
    else uncopied.delete(key)
    return trouble
  }
}

export function eraseDamaged(key: string): void {
  const prefix = `${DAMAGED_PREFIX}${key}:`
  uncopied.delete(key)
  for (const copy of namesUnder(prefix)) removeLocal(prefix + copy)
}

if (readLocal(NOTICE_KEY) !== null) reportHealth({ damaged: true })
