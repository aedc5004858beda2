import { useInstall } from './installState'

/** Browsers in which the parent has to find the command herself. */
export type ManualWay = 'ipad' | 'iphone' | 'iosBrowser' | 'inApp' | 'mac' | 'android' | 'other'

/** How to install from here. `prompt` is the browser's own dialog, and `insecure` is plain HTTP. */
export type InstallWay = ManualWay | 'prompt' | 'insecure' | 'installed'

export interface Device {
  readonly userAgent: string
  readonly maxTouchPoints: number
  readonly secure: boolean
  readonly installed: boolean
  readonly hasPrompt: boolean
}

/** The browsers inside LINE, Facebook, Instagram and Google's app cannot install anything. */
const IN_APP = /\bLine\/|FBAN|FBAV|Instagram|\bGSA\/|; wv\)/

/** iPadOS says it is a Mac, but no Mac has a touch screen. */
const isIos = ({ userAgent, maxTouchPoints }: Device): boolean =>
  /iPhone|iPod|iPad/.test(userAgent) || (userAgent.includes('Macintosh') && maxTouchPoints > 0)

/** Every browser on an iPad or an iPhone has Safari's engine, and so its faults. */
export const isSafari = (device: Device): boolean =>
  isIos(device) || (device.userAgent.includes('Macintosh') && !/Chrome|Firefox/.test(device.userAgent))

export function wayFor(device: Device): InstallWay {
  const { userAgent, secure, installed, hasPrompt } = device
  if (!secure) return 'insecure'
  if (installed) return 'installed'
  if (IN_APP.test(userAgent)) return 'inApp'
  if (isIos(device) && /CriOS|FxiOS|EdgiOS|OPT\//.test(userAgent)) return 'iosBrowser'
  if (isIos(device)) return /iPhone|iPod/.test(userAgent) ? 'iphone' : 'ipad'
  if (hasPrompt) return 'prompt'
  if (isSafari(device)) return 'mac'
  return userAgent.includes('Android') ? 'android' : 'other'
}

export function useDevice(): Device {
  const { prompt, justInstalled } = useInstall()
  const standalone = matchMedia('(display-mode: standalone)').matches || Reflect.get(navigator, 'standalone')
  return {
    userAgent: navigator.userAgent,
    maxTouchPoints: navigator.maxTouchPoints,
    secure: isSecureContext,
    installed: justInstalled || standalone === true,
    hasPrompt: prompt !== null,
  }
}

export const useWay = (): InstallWay => wayFor(useDevice())
