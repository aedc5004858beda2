import { createHash } from 'node:crypto'
import type { Plugin } from 'vite'

const POLICY = [
  "default-src 'self'",
  // A card is turned into a picture by way of these.
  "img-src 'self' blob: data:",
  "media-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
]

const CHARSET = /<meta charset[^>]*>/

/** Allows the page's own script or style, each by its hash, and no other that is inline. */
function allowing(tag: 'script' | 'style', html: string): string {
  const hashes = [...html.matchAll(new RegExp(`<${tag}>([^]*?)</${tag}>`, 'g'))].map(
    // A browser hashes the text with its line endings made the same.
    ([, text = '']) =>
      `'sha256-${createHash('sha256').update(text.replace(/\r\n/g, '\n')).digest('base64')}'`,
  )
  return [`${tag}-src 'self'`, ...hashes].join(' ')
}

/** A tag, since a static host may set no headers; in the build only, since the dev server needs inline styles. */
export const contentSecurityPolicy = (): Plugin => ({
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler(html) {
      if (!CHARSET.test(html)) throw new Error('index.html needs a <meta charset> for the policy to follow.')
      const policy = [...POLICY, allowing('script', html), allowing('style', html)].join('; ')
      return html.replace(
        CHARSET,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
      )
    },
  },
})
