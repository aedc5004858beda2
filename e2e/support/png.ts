import type { Page } from '@playwright/test'
import type { Polyline } from '../../src/geometry/point'

/** The PNG's colour at each place on the card. */
export function coloursOf(page: Page, png: Buffer, places: Polyline): Promise<number[][]> {
  return page.evaluate(
    async ([base64, spots]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` })
      await image.decode()
      const { width, height } = image
      const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!
      context.drawImage(image, 0, 0)
      return spots.map(([x, y]) => [
        ...context.getImageData((x / 109) * width, (y / 109) * height, 1, 1).data,
      ])
    },
    [png.toString('base64'), places] as const,
  )
}
