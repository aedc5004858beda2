import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, type Page } from '@playwright/test'
import { menuFor } from '../src/parents/menu'
import { frame } from '../src/text/en/frame'
import { writeLetter } from './support/board'
import { openParents } from './support/gate'
import { CHILD_SCREENS } from './support/screens'
import { afterAYear } from './support/seed'
import { test } from './support/test'
import { settle, visit } from './support/visit'

async function watchViolations(page: Page): Promise<string[]> {
  const violations: string[] = []
  await page.exposeFunction('noteViolation', (text: string) => violations.push(text))
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (event) => noteViolation(event.effectiveDirective + ' ' + event.blockedURI))`,
  )
  return violations
}

test.describe(() => {
  test.use({ serviceWorkers: 'allow' })

  test('no screen asks another host for anything, breaks the policy or misses a file', async ({
    page,
    context,
    baseURL,
  }) => {
    await afterAYear(page)
    const violations = await watchViolations(page)
    const asked: string[] = []
    const missing: string[] = []
    context.on('request', (request) => asked.push(request.url()))
    context.on('response', (response) => response.status() >= 400 && missing.push(response.url()))

    for (const path of CHILD_SCREENS) await visit(page, path)
    await visit(page, '/trace/あ')
    await writeLetter(page)
    await openParents(page)
    for (const { name, pages } of menuFor(1).reverse()) {
      await page.getByRole('navigation').getByRole('link', { name: frame.groups[name] }).click()
      for (const path of pages) {
        const tab = page.getByRole('navigation').getByRole('link', { name: frame.titles[path], exact: true })
        await tab.click()
        await expect(tab).toHaveAttribute('aria-current', 'page')
        await settle(page)
      }
    }
    await page.evaluate(() => navigator.serviceWorker.ready)

    expect(asked).toContain(baseURL)
    expect(
      asked.filter((url) => !url.replace(/^blob:/, '').startsWith(baseURL!) && !url.startsWith('data:')),
    ).toEqual([])
    expect(violations).toEqual([])
    expect(missing).toEqual([])
  })
})

test('the policy stops a request to another host before it is sent', async ({ page }) => {
  let received = 0
  const other = createServer((_, response) => response.end(String(++received))).listen(0, '127.0.0.1')
  await once(other, 'listening')
  try {
    const violations = await watchViolations(page)
    await visit(page, '/')
    await page.evaluate(
      (url) => {
        fetch(url).catch(() => {})
        new Image().src = url
        new Audio(url).load()
        document.head.append(Object.assign(document.createElement('script'), { src: url }))
      },
      `http://127.0.0.1:${(other.address() as AddressInfo).port}/`,
    )
    await expect
      .poll(() => [...new Set(violations.map((text) => text.split(' ')[0]))].sort())
      .toEqual(['connect-src', 'img-src', 'media-src', 'script-src-elem'])
    expect(received).toBe(0)
  } finally {
    other.close()
  }
})
