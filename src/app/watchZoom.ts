/** A page that is not zoomed may still report a scale a hair over 1. */
const ZOOMED_FROM = 1.01

/**
 * The child's screens refuse a pinch, except while the page is zoomed: Safari lets no script undo a grown-up's
 * zoom, and a reload keeps it.
 */
export function watchZoom(): void {
  const note = () =>
    document.documentElement.classList.toggle('zoomed', (window.visualViewport?.scale ?? 1) > ZOOMED_FROM)
  window.visualViewport?.addEventListener('resize', note)
  note()
  // The event then never reaches the screen or the board that would refuse it.
  for (const type of ['gesturestart', 'touchmove']) {
    window.addEventListener(type, (event) => note() && event.stopPropagation(), true)
  }
}
