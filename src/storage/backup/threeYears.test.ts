import { expect, it } from 'vitest'
import { ALLOWANCE, MAX_BACKUP_BYTES } from '../limits'
import { RECORD_KINDS, sizeOf } from '../records/records'
import { newDevice, openTab, TODAY } from '../testing/device'
import { keenChild, THREE_YEARS } from '../testing/keenChild'

const sizeOfAll = ({ records }) => sizeOf(RECORD_KINDS.flatMap((kind) => [...records[kind].values()].flat()))

it('three keen years use under half of her allowance, by finger or by Pencil', () => {
  for (const withPencil of [false, true]) {
    const size = sizeOfAll(keenChild(THREE_YEARS, TODAY, withPencil))
    console.log(`Three years by ${withPencil ? 'Pencil' : 'finger'}: ${(size / 1e6).toFixed(1)} MB`)
    expect(size).toBeLessThan(ALLOWANCE / 2)
  }
})

it('and are restored whole, and saved as files that can each be read and together hold it all', async () => {
  const keen = keenChild(THREE_YEARS, TODAY)
  newDevice()
  const tab = await openTab()
  expect(await tab.restore([keen], false)).toEqual({
    saved: true,
    leftOut: { children: 0, ownWords: 0, records: 0 },
  })
  expect((await tab.readSize('keen')).found).toBe(sizeOfAll(keen))

  const { files, lacks } = await tab.makeBackup(TODAY)
  expect([lacks, files.length > 1]).toEqual([null, true])
  const parts = []
  for (const [at, { file }] of files.entries()) {
    expect(file.name).toBe(`nazotte-${TODAY}-${at + 1}of${files.length}-Keen.json`)
    expect(file.size).toBeLessThan(MAX_BACKUP_BYTES)
    const { backup } = await tab.readBackup(file)
    expect(backup).toMatchObject({ damaged: false, children: [{ part: [at + 1, files.length] }] })
    expect(backup.children[0].progress).toEqual(keen.progress)
    parts.push(backup.children[0].records)
  }
  for (const kind of RECORD_KINDS)
    expect(Object.fromEntries(parts.flatMap((part) => [...part[kind]]))).toEqual(
      Object.fromEntries(keen.records[kind]),
    )
}, 180_000)
