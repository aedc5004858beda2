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

export function wayFor({ userAgent, maxTouchPoints, secure, installed, hasPrompt }: Device): InstallWay {
  if (!secure) return 'insecure'
  if (installed) return 'installed'
  const mac = userAgent.includes('Macintosh')
  const iphone = /iPhone|iPod/.test(userAgent)
  // iPadOS says it is a Mac, but no Mac has a touch screen.
  const ios = iphone || userAgent.includes('iPad') || (mac && maxTouchPoints > 0)
  if (IN_APP.test(userAgent)) return 'inApp'
  if (ios && /CriOS|FxiOS|EdgiOS|OPT\//.test(userAgent)) return 'iosBrowser'
  if (ios) return iphone ? 'iphone' : 'ipad'
  if (hasPrompt) return 'prompt'
  if (mac && !/Chrome|Firefox/.test(userAgent)) return 'mac'
  return userAgent.includes('Android') ? 'android' : 'other'
}

export function useWay(): InstallWay {
  const { prompt, justInstalled } = useInstall()
  const standalone = matchMedia('(display-mode: standalone)').matches || Reflect.get(navigator, 'standalone')
  return wayFor({
    userAgent: navigator.userAgent,
    maxTouchPoints: navigator.maxTouchPoints,
    secure: isSecureContext,
    installed: justInstalled || standalone === true,
    hasPrompt: prompt !== null,
  })
}
