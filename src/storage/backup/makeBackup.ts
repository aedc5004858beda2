import type { Day, Settings } from '../../learning/child'
import { storageHealth } from '../health/health'
import { RECORD_KINDS, readRecords } from '../records/database'
import { BACKUP_WRITE_BYTES } from '../limits'
import { CHILD_PREFIX, troubleWith } from '../local/local'
import { roster, storeOf, takeInOtherTabs } from '../children/roster'
import { safeFileName } from '../shareFile'
import { APP, backupText, childText, type ChildRecords } from './format'

interface BackupFile {
  readonly file: File
  /** Of the first child in it. */
  readonly settings: Settings
}

/**
 * Why a backup is not whole. `ink`: IndexedDB could not be read. `newer`: nor could a later version's save.
 * `damaged`: nor could some records, and no grown-up has yet acknowledged their loss.
 */
export type Lack = 'ink' | 'newer' | 'damaged'

export interface MadeBackup {
  /** One for everybody, or one for each child if they do not fit. */
  readonly files: readonly BackupFile[]
  readonly lacks: Lack | null
}

async function readAllRecords(childId: string): Promise<{ records: ChildRecords; whole: boolean }> {
  const read = await Promise.all(RECORD_KINDS.map((kind) => readRecords(childId, kind)))
  const records = Object.fromEntries(RECORD_KINDS.map((kind, at) => [kind, read[at]?.byName])) as ChildRecords
  return { records, whole: read.every(({ whole }) => whole) }
}

function fileOf(texts: readonly string[], today: Day, ...nameParts: string[]): File {
  const name = safeFileName([APP, today, ...nameParts], 'json')
  return new File([backupText(texts, today)], name, { type: 'application/json' })
}

export async function makeBackup(today: Day, signal?: AbortSignal): Promise<MadeBackup> {
  takeInOtherTabs()
  const parts: { settings: Settings; text: string }[] = []
  let whole = true
  for (const id of roster.getState().ids) {
    if (signal?.aborted) throw new DOMException('No longer wanted', 'AbortError')
    const read = await readAllRecords(id)
    const progress = storeOf(id).api.getState()
    parts.push({ settings: progress.child.settings, text: childText({ progress, records: read.records }) })
    whole &&= read.whole
  }
  const { ink, damaged } = storageHealth()
  const newer =
    ink === 'newer' || roster.getState().ids.some((id) => troubleWith(CHILD_PREFIX + id) === 'newer')
  const lacks = newer ? 'newer' : !whole ? 'ink' : damaged ? 'damaged' : null
  // So that it is never saved over a whole one of the same day.
  const mark = lacks ? ['incomplete'] : []
  const texts = parts.map(({ text }) => text)
  // A character is at least a byte, which spares building a file that is plainly too large.
  if (parts[0] && texts.reduce((sum, text) => sum + text.length, 0) <= BACKUP_WRITE_BYTES) {
    const file = fileOf(texts, today, ...mark)
    if (file.size <= BACKUP_WRITE_BYTES) return { files: [{ file, settings: parts[0].settings }], lacks }
  }
  // The number keeps two children of one name from saving over each other.
  const files = parts.map(({ settings, text }, at) => ({
    file: fileOf([text], today, ...mark, `${at + 1}of${parts.length}`, settings.name || settings.animal),
    settings,
  }))
  return { files, lacks }
}
