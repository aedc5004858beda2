import type { InstallStepsText } from '../text/installStepsText'
import type { StepDrawing } from './StepPicture'
import type { ManualWay } from './way'

export type InstallStep = keyof InstallStepsText['steps']

export const MANUAL_STEPS: Record<ManualWay, readonly InstallStep[]> = {
  ipad: ['shareOnIpad', 'addToHome', 'open'],
  iphone: ['shareOnIphone', 'addToHome', 'open'],
  iosBrowser: ['shareInBrowser', 'addToHome', 'open'],
  inApp: ['menuInApp', 'openInBrowser'],
  mac: ['shareOnMac', 'addToDock', 'open'],
  android: ['menu', 'addOnAndroid', 'open'],
  other: ['menu', 'install', 'open'],
}

export const DRAWINGS: Record<InstallStep, StepDrawing> = {
  shareOnIpad: 'shareAbove',
  shareOnIphone: 'shareBelow',
  shareInBrowser: 'shareAbove',
  shareOnMac: 'shareAbove',
  menu: 'menu',
  menuInApp: 'menu',
  addToHome: 'choose',
  addOnAndroid: 'choose',
  addToDock: 'choose',
  install: 'choose',
  openInBrowser: 'choose',
  open: 'open',
}
