/** Calls back now, and whenever the element's size in CSS px or the pixel ratio changes. Gives a way to stop. */
export function watchSize(
  element: HTMLElement,
  onSize: (width: number, height: number, ratio: number) => void,
): () => void {
  let known = ''
  let ratioQuery: MediaQueryList | undefined

  function check(): void {
    const style = getComputedStyle(element)
    const size = [parseFloat(style.width), parseFloat(style.height), devicePixelRatio] as const
    if (!(size[0] > 0 && size[1] > 0) || size.join() === known) return
    known = size.join()
    ratioQuery?.removeEventListener('change', check)
    ratioQuery = matchMedia(`(-webkit-device-pixel-ratio: ${devicePixelRatio})`)
    ratioQuery.addEventListener('change', check)
    onSize(...size)
  }

  const observer = new ResizeObserver(check)
  observer.observe(element)
  window.addEventListener('resize', check)
  // A new pixel ratio is not always announced, and her next stroke must be sharp anyway.
  element.addEventListener('pointerdown', check, true)
  check()
  return () => {
    observer.disconnect()
    window.removeEventListener('resize', check)
    element.removeEventListener('pointerdown', check, true)
    ratioQuery?.removeEventListener('change', check)
  }
}
