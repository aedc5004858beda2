import { expect, test } from 'vitest'
import { seeded } from '../../geometry/chance'
import { partsFor, secondOf, sentenceKind, tilesFor } from '../../learning/activities/sentenceKind'
import { newChild } from '../../learning/child'
import { sentenceOf } from '../../paper/sentenceOf'
import { lexiconWith, plainly, understand } from '../../paper/understand'

test('every sentence that she can pick is spelt by its tiles, and happens on the paper as it did in the lesson', () => {
  const lexicon = lexiconWith([])
  for (const lessonCount of [0, 1, 2]) {
    const child = { ...newChild('a', { katakana: lessonCount === 2 }), lessonCount }
    for (const theme of sentenceKind.offers(child, { chance: seeded(1), venue: 'game', isMet: () => true })) {
      const parts = partsFor(child, theme)
      expect([parts.who, parts.thing, parts.does].map(({ length }) => length)).toEqual([3, 3, 3])
      for (const [at, who] of parts.who.entries())
        for (const does of parts.does) {
          const thing = parts.thing[at]
          const { usual, deeds } = sentenceOf({ who, does, [secondOf(does).role]: thing })
          expect(tilesFor(who, thing, does).answers.join('')).toBe(usual)
          expect(understand(plainly(usual), lexicon).map((message) => message.deeds)).toContainEqual(deeds)
        }
    }
  }
})
