import { BOX } from '../../geometry/point'
import type { Card } from '../../cards/card'
import { loadPicture, paintInk, withCanvas } from '../../practice/stage/canvas'
import { paintFigure } from '../../practice/stage/paintFigure'
import { cardPieces, type Piece } from '../../cards/cardLayout'

/** In pixels: a 13 cm print at 300 dpi. */
const SIDE = 1526
const SCALE = SIDE / BOX

async function paint(context: CanvasRenderingContext2D, piece: Piece): Promise<void> {
  const [x, y, side] = [piece.x * SCALE, piece.y * SCALE, piece.side * SCALE]
  if ('picture' in piece) return context.drawImage(await loadPicture(piece.picture), x, y, side, side)
  context.save()
  context.translate(x, y)
  if ('figure' in piece) await paintFigure(context, piece.figure, side)
  else {
    context.scale(side / BOX, side / BOX)
    // On the screen too, ink stops at the edge of its own box.
    context.clip(new Path2D(`M0 0H${BOX}V${BOX}H0z`))
    paintInk(context, piece.ink, piece.weight)
  }
  context.restore()
}

export async function cardPng(card: Card, fileName: string): Promise<File> {
  const png = await withCanvas(SIDE, async (context) => {
    for (const piece of cardPieces(card)) await paint(context, piece)
    return new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, 'image/png'))
  })
  if (!png) throw new Error('The browser made no PNG.')
  return new File([png], fileName, { type: png.type })
}
