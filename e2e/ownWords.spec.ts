import { expect } from '@playwright/test'
import { lettersOf } from '../src/kana/chart'
import { newChild } from '../src/learning/child'
import { turnTo } from './support/family'
import { openParents, passGate } from './support/gate'
import { seedChildren } from './support/seed'
import { fakeSpeech, spoken } from './support/speech'
import { test } from './support/test'

test('a pasted list is shown and spoken, its good words are saved, and the rest stay to be corrected', async ({
  page,
}) => {
  await fakeSpeech(page)
  await openParents(page, 'words')
  const input = page.getByTestId('word-input')
  const preview = page.getByTestId('word-preview')
  await input.click()
  await input.fill('ｶﾞｯｺｳ、花子\n\n<b>ゆい</b>, がっこう, Yuko')
  await expect(preview.locator('.form-kana')).toHaveText(['がっこう', 'ゆこ'])
  await expect(preview).toContainText('Kanji (花 子)')
  await expect(preview).toContainText('<b>ゆい</b>')
  await expect(preview).toContainText('Romaji hides long vowels')
  await expect.poll(() => spoken(page)).toContain('ユコ')

  await page.getByRole('button', { name: 'Add 2 words' }).click()
  await expect(input).toHaveValue('花子\n<b>ゆい</b>')
  await page.getByRole('button', { name: 'Remove がっこう' }).click()
  await page.getByRole('button', { name: 'Undo' }).click()
  await page.getByRole('button', { name: 'Remove ゆこ' }).click()

  await page.reload()
  await passGate(page)
  await expect(page.getByTestId('word-list').locator('.form-kana')).toHaveText(['がっこう'])
})

test('Enter adds nothing while an IME is composing, and the 501st word is refused and kept', async ({
  page,
}) => {
  await openParents(page, 'words')
  const input = page.getByTestId('word-input')
  await input.focus()
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Input.imeSetComposition', { text: 'ねこ', selectionStart: 2, selectionEnd: 2 })
  await expect(page.getByTestId('word-preview')).toContainText('ねこ')
  await input.dispatchEvent('keydown', { key: 'Enter', isComposing: true })
  await input.dispatchEvent('keydown', { key: 'Enter', isComposing: true, ctrlKey: true })
  await cdp.send('Input.insertText', { text: 'ねこ' })
  await expect(input).toHaveValue('ねこ')
  await expect(page.getByTestId('word-list')).toContainText('0 of 500')

  const letters = lettersOf('hiragana').slice(0, 46)
  const words = letters.flatMap((first) => letters.map((second) => first + second)).slice(0, 501)
  await input.fill(words.join('\n'))
  await expect(page.getByTestId('word-preview')).toContainText('No room for 1 word: the limit is 500')
  await input.press('Control+Enter')
  await expect(page.getByTestId('word-list')).toContainText('500 of 500')
  await expect(input).toHaveValue(words[500]!)
})

test('a pasted table gives its words without their meanings, and a doubt is settled with a tap', async ({
  page,
}) => {
  await openParents(page, 'words')
  await page.getByTestId('word-input').fill('English\tHiragana\nBee\tはち\nTrain\t電車(でんしゃ)\nŌno')
  await expect(
    page.getByText('Left out as headings or meanings: English, Hiragana, Bee, Train.'),
  ).toBeVisible()
  await page.getByRole('group', { name: 'Ōno' }).getByText('おおの').tap()
  await page.getByRole('button', { name: 'Add 3 words' }).tap()
  await expect(page.getByTestId('word-list').locator('.form-kana')).toHaveText(['はち', 'でんしゃ', 'おおの'])
})

test('a list outlasts choosing another child, and the class’s words are changed and taken back together', async ({
  page,
}) => {
  await seedChildren(page, newChild('a', { name: 'Aoi' }), newChild('b', { name: 'Riku', animal: 'fox' }))
  await openParents(page, 'words')
  const list = page.getByTestId('word-list')
  await page.getByTestId('word-input').fill('ケーキ\tばあば\tつくえ\nいす')
  await page.getByLabel('Child', { exact: true }).selectOption('Riku')
  await page.getByLabel('Column 3').selectOption('Not used')
  await page.getByLabel('All 2 children').tap()
  await page.getByLabel('Put them first this week').tap()
  await turnTo(page, 'worksheets')
  await turnTo(page, 'words')
  await expect(page.getByLabel('All 2 children')).toBeChecked()
  await page.getByRole('button', { name: 'Add 3 words' }).tap()
  await page.getByRole('button', { name: 'Remove けーき' }).tap()
  await page.getByRole('button', { name: 'Remove ばあば' }).tap()
  await page.getByRole('button', { name: 'Undo' }).tap()
  await expect(list.locator('.form-kana')).toHaveText(['けーき', 'ばあば', 'いす'])
  await page.getByRole('button', { name: 'Remove いす' }).tap()
  await page.getByRole('button', { name: 'More for ばあば' }).tap()
  await page.getByRole('button', { name: 'Make ばあば a family name' }).tap()
  await page.getByLabel('Child', { exact: true }).selectOption('Aoi')
  await expect(list.locator('h3, .form-kana')).toHaveText(['Family names', 'ばあば', 'Words', 'けーき'])

  await turnTo(page, 'settings')
  await page.getByLabel('Katakana too').tap()
  await turnTo(page, 'words')
  await expect(list.getByRole('listitem').last()).toHaveText(/ケーキ.*This week/)
})
