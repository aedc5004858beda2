/** A `ref` for what has the keyboard as it appears. A browser heeds `autofocus` only once in a page's life. */
export const takeFocus = (element: HTMLElement | null): void => element?.focus()
