import type { gate } from './en/gate'
import { useLanguage } from './language'
import type { Language } from './languages'

type GateText = typeof gate

const FILES = import.meta.glob('./*/gate.ts', { eager: true, import: 'gate' })

export const gateText = (language: Language): GateText => FILES[`./${language}/gate.ts`] as GateText

export const useGateText = (): GateText => gateText(useLanguage())
