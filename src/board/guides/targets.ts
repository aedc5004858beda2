/** Elements that the snail can point at. Each takes `ref`, and a nudge names the target itself. */
export interface Target {
  /** Tells one nudge from another. */
  readonly id: number
  readonly ref: (element: Element | null) => () => void
  readonly elements: () => Element[]
}

let count = 0

export function newTarget(): Target {
  const all = new Set<Element | null>()
  return {
    id: count++,
    ref(element) {
      all.add(element)
      return () => void all.delete(element)
    },
    elements: () => [...all].filter((element) => element !== null),
  }
}

/** The board, the due square, or whatever else she draws on. */
export const WRITING_PLACE = newTarget()
/** Whatever the screen asks her to pick from. */
export const CHOICES = newTarget()

export const NEXT_BUTTON = newTarget()
export const SHOW_BUTTON = newTarget()
export const CLEAR_BUTTON = newTarget()
