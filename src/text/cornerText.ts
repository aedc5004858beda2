import type { corner } from './en/corner'
import { useLanguage } from './language'
import type { Language } from './languages'

export type CornerText = typeof corner

const FILES = import.meta.glob('./*/corner.ts', { eager: true, import: 'corner' })

export const cornerText = (language: Language): CornerText => FILES[`./${language}/corner.ts`] as CornerText

export const useCornerText = (): CornerText => cornerText(useLanguage())
