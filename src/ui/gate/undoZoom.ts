const LIMIT = ', maximum-scale=1'
/** Long enough for the browser to have drawn the page under the limit. */
const LIMITED_MS = 500

/** Limits the scale for a moment, which undoes a pinch in each browser that obeys. Safari's tabs do not. */
export function undoZoom(): void {
  const viewport = document.querySelector<HTMLMetaElement>('meta[name=viewport]')
  if (!viewport || !document.documentElement.classList.contains('zoomed')) return
  viewport.content += LIMIT
  setTimeout(() => (viewport.content = viewport.content.replace(LIMIT, '')), LIMITED_MS)
}
