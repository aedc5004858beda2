import type { Card } from '../../cards/card'
import type { Kept } from '../../storage/records/draft'

/** What follows `#/cards/`: its id, and for a further version of one card, which. */
export const addressOf = ({ name, place }: Kept<Card>): string => (place > 0 ? `${name}/${place + 1}` : name)
