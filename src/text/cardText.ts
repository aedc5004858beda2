import type { card } from './en/card'
import { useLanguage } from './language'

type CardText = typeof card

const FILES = import.meta.glob('./*/card.ts', { eager: true, import: 'card' })

export const useCardText = (): CardText => FILES[`./${useLanguage()}/card.ts`] as CardText
