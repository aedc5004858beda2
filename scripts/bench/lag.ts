import { strokeOf } from '../../e2e/support/board'
import { withContenders } from './contenders'
import { inTurn, median, quantile, type Measure } from './figures'
import { begin, cpuPerMove, lift } from './moves'

/** の in a second, which is about 29 px a frame. */
const MOVES = 50

declare global {
  interface Window {
    lag: { predicts: boolean; gaps: number[] }
  }
}

/** Runs in the page. As each move arrives, notes how far the finger is from the end of what is on the screen. */
function watchGaps(): void {
  const { getPredictedEvents } = PointerEvent.prototype
  PointerEvent.prototype.getPredictedEvents = function (): PointerEvent[] {
    return window.lag.predicts ? getPredictedEvents.call(this) : []
  }
  let end: DOMPoint | undefined
  addEventListener('pointerup', () => (end = undefined))
  addEventListener('pointermove', ({ clientX, clientY }) => {
    if (end) window.lag.gaps.push(Math.hypot(clientX - end.x, clientY - end.y))
    const lead = document.querySelector<HTMLElement>('.ink-lead')
    const pad = lead?.style.display ? lead.parentElement?.getBoundingClientRect() : undefined
    end = pad
      ? new DOMMatrix()
          .translate(pad.x, pad.y)
          .multiply(new DOMMatrix(lead?.style.transform))
          .transformPoint()
      : new DOMPoint(clientX, clientY)
  })
}

export const lag: Measure = {
  title: 'From the end of the ink to the finger, one frame on, in a quick の',
  rounds: 9,
  take: (url, rounds, note) =>
    withContenders(url, [], async ([ours]) => {
      if (!ours) return
      await ours.page.evaluate(watchGaps)
      for (let round = 0; round < rounds; round++) {
        for (const predicts of inTurn([true, false], round)) {
          const reset = () =>
            ours.page.evaluate((predicts) => (window.lag = { predicts, gaps: [] }), predicts)
          await reset()
          const spots = await begin(ours, strokeOf('の', 0), MOVES)
          await reset()
          const cpu = await cpuPerMove(ours, spots)
          await lift(ours)
          const gaps = await ours.page.evaluate(() => window.lag.gaps)
          const name = predicts ? 'with prediction' : 'without'
          note(name, 'px', median(gaps))
          note(`${name}, 95th percentile`, 'px', quantile(gaps, 0.95))
          note(`${name}, CPU a move`, 'ms', cpu)
        }
      }
    }),
}
