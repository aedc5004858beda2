import { apart, type ContactEvent } from '../../board/input/contact'
import { ContactFilter, type Standing } from '../../board/input/contactFilter'
import type { Pixel } from '../../geometry/point'

/** The last few are enough for a bug report. Two hands are ten. */
const KEPT = 10
/** Ink that goes less far than this, in CSS px, looks like a dot. */
const DOT = 6

/** What the board made of a contact: its standing while it is down, and then what it left. */
type Outcome = Standing | 'line' | 'dot' | 'ignored' | 'cancelled'

export interface Touch {
  /** Counted from 1. */
  readonly number: number
  readonly kind: string
  readonly down: boolean
  readonly way: readonly Pixel[]
  /** As last reported, in CSS px. */
  readonly size: { readonly width: number; readonly height: number }
  /** Of its longer side: on landing, and the least and the most. */
  readonly widths: { readonly first: number; readonly least: number; readonly most: number }
  readonly ms: number
  readonly travel: number
  readonly outcome: Outcome
  /** Whether it would have pressed a button, once it has lifted. */
  readonly presses?: boolean
}

/** What the pointer event said beyond its `ContactEvent`. */
type Details = Pick<Touch, 'kind' | 'size' | 'presses'>

/** Runs contacts through the board's own filter, and keeps what became of each. */
export class TouchLog {
  touches: readonly Touch[] = []
  private readonly filter = new ContactFilter()
  private readonly landed = new Map<number, { number: number; time: number }>()
  private count = 0

  feed(event: ContactEvent, { kind, size, presses }: Details): void {
    const { type, id, width, samples } = event
    const now = samples[samples.length - 1]
    if (!now) return
    if (type === 'down') {
      this.landed.set(id, { number: ++this.count, time: now.time })
      const widths = { first: width, least: width, most: width }
      const fresh = {
        kind,
        size,
        widths,
        down: true,
        way: [],
        ms: 0,
        travel: 0,
        outcome: 'undecided',
      } as const
      const kept = this.touches.filter(({ down }, index, all) => down || index > all.length - KEPT)
      this.touches = [...kept, { number: this.count, ...fresh }]
    }
    const landed = this.landed.get(id)
    if (!landed) return
    const standing = this.filter.standingOf(id, now.time)
    const inked = this.filter.feed(event).some((action) => action.type === 'end')
    const down = type === 'down' || type === 'move'
    if (!down) this.landed.delete(id)

    this.change(landed.number, (touch) => {
      const { first, least, most } = touch.widths
      const travel = Math.max(touch.travel, apart(touch.way[0] ?? now, now))
      const moved = { way: [...touch.way, now], travel, ms: now.time - landed.time, down }
      // A lift reports no size.
      if (down)
        return {
          ...moved,
          size,
          widths: { first, least: Math.min(least, width), most: Math.max(most, width) },
        }
      if (type === 'cancel') return { down, outcome: 'cancelled' }
      const left = inked ? (travel < DOT ? 'dot' : 'line') : standing === 'palm' ? 'palm' : 'ignored'
      return { ...moved, outcome: left, presses }
    })
    this.tick(now.time)
  }

  /** A contact that rests sends no events. */
  tick(now: number): void {
    this.filter.tick(now)
    for (const [id, { number }] of this.landed)
      this.change(number, () => ({ outcome: this.filter.standingOf(id, now) }))
  }

  private change(number: number, change: (touch: Touch) => Partial<Touch>): void {
    this.touches = this.touches.map((touch) =>
      touch.number === number ? { ...touch, ...change(touch) } : touch,
    )
  }
}

/** One line of a bug report. It is in English in either language, for whoever mends the app. */
export function reportLine({ number, kind, size, widths, ms, travel, outcome, presses }: Touch): string {
  const [width, height, first, least, most, held, far] = [
    size.width,
    size.height,
    widths.first,
    widths.least,
    widths.most,
    ms,
    travel,
  ].map(Math.round)
  const button = presses === undefined ? '' : `; button: ${presses ? 'pressed' : 'not pressed'}`
  return `${number}. ${kind} ${width}x${height} px (landed ${first}, ${least} to ${most}), ${held} ms, moved ${far} px; board: ${outcome}${button}`
}
