import { BOX } from '../../geometry/point'
import { pathOf } from '../../geometry/pathOf'
import type { Card } from '../../cards/card'
import { pictureUrl } from '../../ui/Picture'
import { cardPieces, type Piece } from '../../cards/cardLayout'

/** In pixels: a 13 cm print at 300 dpi. */
const SIDE = 1526
const SCALE = SIDE / BOX

function loadPicture(name: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image()
    image.onload = () => resolve(image)
    image.onerror = () => reject(new Error(`The picture "${name}" did not load.`))
    image.src = pictureUrl(name)
  })
}

async function paint(context: CanvasRenderingContext2D, piece: Piece): Promise<void> {
  const [x, y, side] = [piece.x * SCALE, piece.y * SCALE, piece.side * SCALE]
  if ('picture' in piece) return context.drawImage(await loadPicture(piece.picture), x, y, side, side)
  const theme = getComputedStyle(document.documentElement)
  context.save()
  context.translate(x, y)
  context.scale(side / BOX, side / BOX)
  // On the screen too, ink stops at the edge of its own box.
  context.clip(new Path2D(`M0 0H${BOX}V${BOX}H0z`))
  Object.assign(context, { lineWidth: piece.weight, lineCap: 'round', lineJoin: 'round' })
  for (const { points, crayon } of piece.ink) {
    context.strokeStyle = theme.getPropertyValue(`--crayon-${crayon}`)
    // A canvas drops a line of no length, which is what a dot is.
    context.stroke(new Path2D(`${pathOf(points)}h.01`))
  }
  context.restore()
}

export async function cardPng(card: Card, fileName: string): Promise<File> {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE })
  try {
    const context = canvas.getContext('2d')
    if (!context) throw new Error('The browser gave no canvas.')
    for (const piece of cardPieces(card)) await paint(context, piece)
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'))
    if (!png) throw new Error('The browser made no PNG.')
    return new File([png], fileName, { type: png.type })
  } finally {
    // Safari counts a canvas against its cap until long after it is gone, unless it is emptied.
    canvas.width = canvas.height = 0
  }
}
