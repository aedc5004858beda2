import { expect, it } from 'vitest'
import { readListFile } from './readListFile'

const ROW = '1,山田 花子,やまだ はなこ\r\n'
const read = (bytes: Buffer) => readListFile(new Blob([new Uint8Array(bytes)]))
const hex = (digits: string) => Buffer.from(digits, 'hex')

it.each([
  ['UTF-8', Buffer.from(ROW)],
  ['UTF-8 with its mark', Buffer.from(`\ufeff${ROW}`)],
  ['UTF-8 that ends in Ctrl-Z', Buffer.from(`${ROW}\x1a`)],
  ['UTF-16', Buffer.from(`\ufeff${ROW}`, 'utf16le')],
  ['UTF-16 the other way round', Buffer.from(`\ufeff${ROW}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(ROW, 'utf16le')],
  ['UTF-16 the other way round with no mark', Buffer.from(ROW, 'utf16le').swap16()],
  ['Shift_JIS', hex('312c8e5293632089d48e712c82e282dc82be2082cd82c882b10d0a')],
  ['EUC-JP', hex('312cbbb3c5c420b2d6bbd22ca4e4a4dea4c020a4cfa4caa4b30d0a')],
])('reads %s', async (_, bytes) => expect(await read(bytes)).toEqual({ text: ROW }))

it('reads the half-width kana and the name kanji that Windows adds to Shift_JIS', async () => {
  expect(await read(hex('cac5ba2ceee08bb4'))).toEqual({ text: 'ﾊﾅｺ,髙橋' })
})

it.each([
  ['a workbook', 'notText', Buffer.from('PK\x03\x04abc')],
  ['other binary data', 'notText', hex('000102ff00')],
  ['a blank file', 'empty', Buffer.from('\ufeff\r\n')],
  ['a Western file that would pass for Shift_JIS', 'encoding', Buffer.from('Renée\nAmélie', 'latin1')],
])('refuses %s', async (_, fault, bytes) => expect(await read(bytes)).toEqual({ fault }))

it('takes 1 MB, and refuses a byte more without reading it', async () => {
  const unopenable = (size: number) =>
    Object.assign(new Blob(['a'.repeat(size)]), { arrayBuffer: () => Promise.reject(new Error()) })
  expect(await readListFile(unopenable(1_000_000))).toEqual({ fault: 'unreadable' })
  expect(await readListFile(unopenable(1_000_001))).toEqual({ fault: 'tooLarge' })
})

it('does not take a stray null for UTF-16', async () => {
  const text = 'No,Name,Age\n1,Yui Sato\0,5\n'
  expect(await read(Buffer.from(text))).toEqual({ text })
})
