import { readdirSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { projectFile } from './files'
import { pictureNames, pictureSvg } from './pictures'

/** The pictures' share of the 6 MB that is precached. Each is gzipped alone here; in packs they take less. */
const MAX_GZIPPED_BYTES = 1_000_000

it('gives every picture a size, so that it can be drawn on a card', () => {
  const sized = /^<svg xmlns="[^"]+" width="\d+" height="\d+" viewBox=/
  expect(pictureNames().filter((name) => !sized.test(pictureSvg(name)))).toEqual([])
})

it('keeps all the pictures small enough to hold offline', () => {
  const bytes = pictureNames().reduce((sum, name) => sum + gzipSync(pictureSvg(name)).length, 0)
  expect(bytes).toBeLessThan(MAX_GZIPPED_BYTES)
})

it('uses every drawing of our own', () => {
  const drawings = readdirSync(projectFile('scripts/data/drawings')).map((file) => file.replace('.svg', ''))
  expect(pictureNames()).toEqual(expect.arrayContaining(drawings))
})

it('names a picture that is missing or too heavy', () => {
  expect(() => pictureSvg('rabit')).toThrow('No picture is named "rabit"')
  expect(() => pictureSvg('lizard')).toThrow(/"lizard" takes \d+ bytes/)
})
