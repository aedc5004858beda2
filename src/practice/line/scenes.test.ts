import { expect, test } from 'vitest'
import { FAMILY_NAMES } from '../../learning/lines/families'
import { castOf } from './scenes'

test.each(FAMILY_NAMES)('every player of %s is a picture word', (family) => {
  for (let seed = 0; seed < 8; seed++) {
    const { rider, goal, makes } = castOf({ family, seed })
    expect([Boolean(rider), Boolean(goal)]).toEqual([true, makes !== 'balloon' && makes !== 'shell'])
  }
})
