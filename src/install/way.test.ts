import { describe, expect, it } from 'vitest'
import { keepingOn } from './keeping'
import { wayFor, type Device } from './way'

const MAC =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/17.4 Safari/605.1.15'
const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148'
const ANDROID = 'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/126.0 Safari/537.36'
const IPAD: Device = { userAgent: MAC, maxTouchPoints: 5, secure: true, installed: false, hasPrompt: false }

describe('the install steps that a parent is shown', () => {
  it.each<[string, Partial<Device>, string]>([
    ['an iPad that says it is a Mac', {}, 'ipad'],
    ['an iPad that says it is an iPad', { userAgent: IPHONE.replaceAll('iPhone', 'iPad') }, 'ipad'],
    ['a real Mac', { maxTouchPoints: 0 }, 'mac'],
    ['Chrome on a Mac', { maxTouchPoints: 0, userAgent: `${MAC} Chrome/126.0` }, 'other'],
    ['an iPhone', { userAgent: IPHONE }, 'iphone'],
    ['Chrome on an iPad', { userAgent: `${MAC} CriOS/126.0` }, 'iosBrowser'],
    ['a link opened in LINE', { userAgent: `${IPHONE} Safari Line/14.5.0` }, 'inApp'],
    ['a browser that offers its own dialog', { userAgent: ANDROID, hasPrompt: true }, 'prompt'],
    ['an Android browser that offers none', { userAgent: ANDROID }, 'android'],
    ['the installed app', { installed: true }, 'installed'],
    ['plain HTTP, even from the Home Screen', { secure: false, installed: true }, 'insecure'],
  ])('suit %s', (_, device, way) => {
    expect(wayFor({ ...IPAD, ...device })).toBe(way)
  })
})

describe('D9: when the browser has promised to keep her work', () => {
  it.each<[string, Partial<Device>, string]>([
    ['an iPad’s Safari is not believed', {}, 'onlyInstalled'],
    ['nor is Chrome on an iPad', { userAgent: `${MAC} CriOS/126.0` }, 'onlyInstalled'],
    ['nor LINE on an iPhone', { userAgent: `${IPHONE} Safari Line/14.5.0` }, 'onlyInstalled'],
    ['nor a Mac’s Safari', { maxTouchPoints: 0 }, 'onlyInstalled'],
    ['the installed app is safe', { installed: true }, 'installed'],
    ['Android is believed', { userAgent: ANDROID }, 'persistent'],
  ])('%s', (_, device, keeping) => {
    expect(keepingOn({ ...IPAD, ...device }, true)).toBe(keeping)
  })

  it('and when it has not, only Safari’s installed app is called safe', () => {
    const devices = [MAC, ANDROID].map((userAgent) => ({ ...IPAD, userAgent, installed: true }))
    expect(devices.map((device) => keepingOn(device, false))).toEqual(['installed', 'evictable'])
  })
})
