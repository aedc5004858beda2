/** For an effect: calls `leave` when the page is hidden or shown again, and once more as the effect ends. */
export function onLeaving(leave: () => void): () => void {
  document.addEventListener('visibilitychange', leave)
  return () => {
    leave()
    document.removeEventListener('visibilitychange', leave)
  }
}
