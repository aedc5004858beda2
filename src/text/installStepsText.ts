import type { installSteps } from './en/installSteps'
import { useLanguage } from './language'

export type InstallStepsText = typeof installSteps

const FILES = import.meta.glob('./*/installSteps.ts', { eager: true, import: 'installSteps' })

export const useInstallStepsText = (): InstallStepsText =>
  FILES[`./${useLanguage()}/installSteps.ts`] as InstallStepsText
