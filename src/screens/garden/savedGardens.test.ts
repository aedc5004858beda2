import { expect, test } from 'vitest'
import { groupsOf } from '../../garden/places/groups'
import { pagesOf } from '../../garden/places/pages'
import { EVERY_WORD, gardenBoundsOf } from '../../garden/testing'
import { textsOf } from '../../garden/things/thing'
import type { Child } from '../../learning/child'
import { recordWord } from '../../learning/progress'
import type { Backup } from '../../storage/backup/format'
import { readBackup } from '../../storage/backup/readBackup'
import VERSION_1 from '../../storage/testing/version1/backup.json?raw'
import { ALL_WORDS } from '../../words/words'
import { DOLL_PARTS } from './dollParts'

const shownTo = ({ words }: Child, width: number, height: number): string[] =>
  groupsOf(words)
    .flatMap((group) => pagesOf(group, gardenBoundsOf(width, height)))
    .flatMap(({ things }) => things.flatMap(textsOf))
    .sort()

test.each([
  [1180, 820],
  [390, 844],
  [200, 200],
])('a garden saved by version 1 opens whole at %i×%i, and so it does with every word', async (...size) => {
  const { backup } = (await readBackup(new Blob([VERSION_1]))) as { backup: Backup }
  const saved = backup.children.map(({ progress }) => progress.child).find(({ words }) => words['ねこ'])!
  expect(shownTo(saved, ...size)).toEqual(['くつ', 'ねこ'])

  const texts = ['ゆい', ...EVERY_WORD]
  const later = texts.reduce((she, text) => recordWord(she, text, '2027-01-01'), saved)
  expect(shownTo(later, ...size)).toEqual(texts.sort())
})

test('the doll can wear every part of the body that she can write, and no other', () => {
  const pictures = ALL_WORDS.filter(({ kind }) => kind === 'body').map(({ picture }) => picture)
  expect(new Set(Object.keys(DOLL_PARTS))).toEqual(new Set(pictures))
})
