import { AxeBuilder } from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { lettersOf } from '../src/kana/chart'
import { turnTo } from './support/family'
import { openParents, passGate } from './support/gate'
import { test } from './support/test'

const csv = (buffer: Buffer) => ({ name: 'class.csv', mimeType: 'text/csv', buffer })
/** 1,山田 花子,やまだ はなこ */
const SHIFT_JIS = Buffer.from('312c8e5293632089d48e712c82e282dc82be2082cd82c882b10d0a', 'hex')

test('a teacher adds her class, nobody twice, and gives everyone words, letters and a name sheet', async ({
  page,
}) => {
  await openParents(page, 'children')
  await page.getByRole('link', { name: 'Add a whole class' }).tap()
  const input = page.getByTestId('roster-input')
  await page.getByTestId('roster-file').setInputFiles(csv(SHIFT_JIS))
  await expect(page.getByLabel('What 山田 花子 will write')).toHaveValue('はなこ')
  await page.getByTestId('roster-file').setInputFiles(csv(Buffer.alloc(1_000_001, 'a')))
  await expect(page.getByRole('alert')).toContainText('over 1 MB')
  await page.getByRole('button', { name: 'Add 1 child' }).tap()

  await input.fill(
    '番号\t氏名\tふりがな\n1\t山田 花子\tやまだ はなこ\n2\t鈴木 太郎\tスズキ タロウ\n3\t<i>Emma</i>\t',
  )
  await expect(page.getByText('on this device already')).toBeVisible()
  await page.getByLabel('What <i>Emma</i> will write').fill('エマ')
  await turnTo(page, 'settings')
  await turnTo(page, 'children/roster')
  await expect(page.getByLabel('What <i>Emma</i> will write')).toHaveValue('エマ')
  expect((await new AxeBuilder({ page }).setLegacyMode().include('main').analyze()).violations).toEqual([])
  await page.getByRole('button', { name: 'Add 2 children' }).tap()

  await turnTo(page, 'class')
  await expect(page.getByRole('rowheader')).toHaveText(['山田 花子', '鈴木 太郎', '<i>Emma</i>'])
  await page.getByRole('button', { name: 'ぬ' }).tap()
  await page.getByRole('button', { name: 'Give to all 3 children' }).tap()
  await page.getByRole('link', { name: 'Give everyone a word list' }).tap()
  await page.getByTestId('word-input').fill('えんそく')
  await page.getByRole('button', { name: 'Add 1 word' }).tap()

  await page.reload()
  await passGate(page)
  await page.getByLabel('Child', { exact: true }).selectOption('鈴木 太郎')
  await expect(page.getByTestId('word-list')).toContainText('えんそく')
  await turnTo(page, 'settings')
  await expect(page.getByText('ぬ, for a week from')).toBeVisible()
  await turnTo(page, 'worksheets/names')
  await expect(page.locator('.worksheets-preview .sheet-owner')).toHaveText([
    '山田 花子',
    '鈴木 太郎',
    '<i>Emma</i>',
  ])
})

test('a wrong guess is put right in the table', async ({ page }) => {
  await openParents(page, 'children/roster')
  const writes = () => page.getByTestId('pupil').evaluateAll((all) => all.map((each) => each.dataset.writes))
  await page
    .getByTestId('roster-input')
    .fill('森 誠\tもり まこと\t森 葵\tもり あおい\n原 学\tはら まなぶ\t原 美桜\tはら みお\nこぐみ')
  await expect(page.getByText('seem to hold names, but are not used: 森 葵, もり あおい.')).toBeVisible()
  await page.getByLabel('Column 1').selectOption('Not used')
  await page.getByLabel('Column 3').selectOption('Name')
  await page.getByLabel('Column 4').selectOption('Reading')
  await page.getByLabel('Use the row こぐみ').tap()
  await expect.poll(writes).toEqual(['あおい', 'みお', 'こぐみ'])
  await page.getByRole('checkbox', { name: '森 葵', exact: true }).tap()
  await expect.poll(writes).toEqual(['みお', 'こぐみ'])
})

test('forty fit on a new device, and those beyond are named and stay in the box', async ({ page }) => {
  await openParents(page, 'children/roster')
  const names = lettersOf('hiragana')
    .slice(0, 42)
    .map((kana) => `${kana}っこ`)
  await page.getByTestId('roster-input').fill(names.join('\n'))
  const refusal = page.getByText('these will not be added: るっこ, れっこ.')
  await expect(refusal).toBeVisible()
  await page.getByRole('button', { name: 'Add 40 children' }).tap()
  await expect(page.getByText('Added 40 children.')).toBeVisible()
  await expect(refusal).toBeVisible()
  await turnTo(page, 'class')
  await expect(page.getByRole('rowheader')).toHaveText(names.slice(0, 40))
})
