import { MAX_LIST_BYTES } from '../../storage/limits'

export type ListFileFault = 'tooLarge' | 'empty' | 'notText' | 'encoding' | 'unreadable'

export type ListFile = { readonly text: string } | { readonly fault: ListFileFault }

/** How Excel's and Numbers' own files, PDFs, pictures and rich text begin. */
const NOT_TEXT = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '%PDF', '\x89PNG', '\xff\xd8\xff', '{\\rtf']
/** A null is let through, since fixed-width exports pad with it. */
const CONTROLS = /[^\P{Cc}\s\0\u0085]/u
/** Tab, line feed and comma. In UTF-16 each has a null beside it. */
const DIVIDERS = [0x09, 0x0a, 0x2c]
const KANA = /[ぁ-ヺ]/
/** Read as Shift_JIS, the é of a Western file swallows the next letter and leaves one kanji inside a word. */
const JAPANESE = /[ぁ-ヺ]|(?:^|[^a-z])[\p{Script=Han}ｦ-ﾟ]{2}/iu

/** The text of a CSV file, in whichever encoding a spreadsheet saved it. */
export async function readListFile(file: Blob): Promise<ListFile> {
  if (file.size > MAX_LIST_BYTES) return { fault: 'tooLarge' }
  const buffer = await file.arrayBuffer().catch(() => null)
  if (!buffer) return { fault: 'unreadable' }
  const bytes = new Uint8Array(buffer)
  const start = String.fromCharCode(...bytes.subarray(0, 8))
  if (NOT_TEXT.some((mark) => start.startsWith(mark))) return { fault: 'notText' }
  const text = textOf(bytes, start)
  if (text === null) return { fault: bytes.includes(0) ? 'notText' : 'encoding' }
  return text.trim() ? { text } : { fault: 'empty' }
}

function textOf(bytes: Uint8Array, start: string): string | null {
  const read = (encoding: string, sign = /^/) => {
    const text = decoded(bytes, encoding)
    return text !== null && !CONTROLS.test(text) && sign.test(text) ? text : null
  }
  if (start.startsWith('\xff\xfe')) return read('utf-16le')
  if (start.startsWith('\xfe\xff')) return read('utf-16be')
  // With no mark to say so, UTF-16 shows in its line ends and delimiters, which the wrong byte order lacks.
  const count = (wanted: readonly number[]) => bytes.filter((byte) => wanted.includes(byte)).length
  if (count([0]) * 2 > count(DIVIDERS)) return read('utf-16le', /[\n\r\t,]/) ?? read('utf-16be', /[\n\r\t,]/)
  // EUC-JP goes first, since it would pass for Shift_JIS and come out as nonsense.
  return read('utf-8') ?? read('euc-jp', KANA) ?? read('shift_jis', JAPANESE)
}

function decoded(bytes: Uint8Array, encoding: string): string | null {
  try {
    // Old Windows programs end a file with Ctrl-Z.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\cZ$/, '')
  } catch {
    return null
  }
}
