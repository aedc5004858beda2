import { expect, test } from 'vitest'
import { EVERY_WORD, pagesFor, TABLET, wordsWritten } from '../testing'
import { withRequest } from './request'

function othersOn(isFirst: boolean, granted: boolean): string[] {
  const child = {
    words: wordsWritten(['いぬ']),
    wish: { day: '2026-04-01', visitor: 'さる', word: 'もも', granted },
  }
  const things = withRequest(pagesFor(['いぬ'])[0]!, TABLET, child, {
    isFirst,
    season: 'spring',
    suggested: EVERY_WORD,
  })
  return things.map(({ role }) => role).filter((role) => role !== 'resident')
}

test('she is asked one thing at a time: a silhouette comes only where no visitor is waiting', () => {
  expect(othersOn(true, false)).toEqual(['visitor'])
  expect(othersOn(true, true)).toEqual(['visitor', 'silhouette'])
  expect(othersOn(false, false)).toEqual(['silhouette'])
})
