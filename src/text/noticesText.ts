import type { notices } from './en/notices'
import { useLanguage } from './language'

type NoticesText = typeof notices

const FILES = import.meta.glob('./*/notices.ts', { eager: true, import: 'notices' })

export const useNoticesText = (): NoticesText => FILES[`./${useLanguage()}/notices.ts`] as NoticesText
