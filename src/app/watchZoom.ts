/** The layout's width is rounded, so a page that is not zoomed may still be a hair wider than the view. */
const ZOOMED_FROM = 1.01

/** The event then never reaches the screen or the board that would refuse it. */
const letThrough = (event: Event): void => event.stopPropagation()

/**
 * The child's screens refuse a pinch, except while the page is zoomed: Safari lets no script undo a grown-up's
 * zoom, and a reload keeps it.
 */
export function watchZoom(): void {
  const root = document.documentElement
  function note(): boolean {
    // Not the view's `scale`, which in Safari includes a page zoom. That narrows the layout too, and a pinch does not.
    const zoomed = root.clientWidth > (window.visualViewport?.width ?? Infinity) * ZOOMED_FROM
    root.classList.toggle('zoomed', zoomed)
    // Only for as long as it is needed, since it costs each move of the ink.
    if (zoomed) window.addEventListener('touchmove', letThrough, true)
    else window.removeEventListener('touchmove', letThrough, true)
    return zoomed
  }
  window.visualViewport?.addEventListener('resize', note)
  window.addEventListener('pointerdown', note, true)
  window.addEventListener('gesturestart', (event) => note() && letThrough(event), true)
  note()
}
