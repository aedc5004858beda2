import { MAX_BACKUP_BYTES } from '../limits'
import { FORMAT_VERSION } from '../versions'
import { APP, unpackBackup, type Backup } from './format'

export type BackupFault =
  | 'tooLarge'
  | 'unreadable'
  | 'empty'
  | 'compressed'
  | 'encoding'
  | 'otherFile'
  | 'truncated'
  | 'damaged'
  | 'damagedCopies'
  | 'newer'

type Read = { readonly backup: Backup } | { readonly fault: BackupFault }

const OPENING = `{"app":"${APP}"`
const HEAD_LENGTH = 200

/** A backup begins with ASCII, so UTF-16 shows by its zero bytes even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

const isCompressed = ([first, second]: Uint8Array) =>
  (first === 0x50 && second === 0x4b) || (first === 0x1f && second === 0x8b)

/** `null` if the bytes are not in that encoding. A character cut in two at the end is not that. */
function decode(bytes: ArrayBuffer, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true })
  } catch {
    return null
  }
}

/** Drops what editors and transfers add at the ends, and joins か and ゛ where a Mac has parted them. */
function tidy(text: string): string {
  let end = text.length
  while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--
  return text
    .slice(0, end)
    .trim()
    .replace(/[ぁ-ヾ][\u3099\u309a]/g, (pair) => pair.normalize('NFC'))
}

const headOf = (text: string) => text.slice(0, HEAD_LENGTH).replace(/\s/g, '')

/** Whether the text ends inside a string, list or object. */
function endsEarly(text: string): boolean {
  let depth = 0
  let quoted = false
  for (let at = 0; at < text.length; at++) {
    const letter = text[at]
    if (letter === '\\') at++
    else if (letter === '"') quoted = !quoted
    else if (!quoted && (letter === '{' || letter === '[')) depth++
    else if (!quoted && (letter === '}' || letter === ']')) depth--
  }
  return quoted || depth > 0
}

function parse(text: string): Read {
  if (text === '') return { fault: 'empty' }
  let fields: Record<string, unknown>
  try {
    fields = Object(JSON.parse(text))
  } catch {
    const head = headOf(text)
    if (!head.includes(OPENING) && !OPENING.startsWith(head)) return { fault: 'otherFile' }
    return { fault: endsEarly(text) ? 'truncated' : 'damaged' }
  }
  const { app, version } = fields
  if (app !== APP) return { fault: 'otherFile' }
  if (Array.isArray(fields.damaged)) return { fault: 'damagedCopies' }
  if (typeof version === 'number' && version > FORMAT_VERSION) return { fault: 'newer' }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) return { fault: 'damaged' }
  const backup = unpackBackup(fields, version)
  return backup.children.length > 0 ? { backup } : { fault: 'damaged' }
}

/** Goes by what is in the file, never by its name or type. Changes nothing. */
export async function readBackup(file: Blob): Promise<Read> {
  let bytes: ArrayBuffer
  let encoding: string
  try {
    const start = new Uint8Array(await file.slice(0, 2).arrayBuffer())
    encoding = encodingOf(start)
    // Saving a backup again as UTF-16 doubles it, and must make no difference.
    if (file.size > MAX_BACKUP_BYTES * (encoding === 'utf-8' ? 1 : 2)) return { fault: 'tooLarge' }
    if (isCompressed(start)) return { fault: 'compressed' }
    bytes = await file.arrayBuffer()
  } catch {
    // A file in iCloud that has not come down, or one moved since it was picked.
    return { fault: 'unreadable' }
  }
  const text = decode(bytes, encoding)
  if (text !== null) return parse(tidy(text))
  const head = headOf(new TextDecoder(encoding).decode(bytes.slice(0, HEAD_LENGTH)))
  return { fault: head.startsWith(OPENING) ? 'encoding' : 'otherFile' }
}
