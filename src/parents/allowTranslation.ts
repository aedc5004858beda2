const JAPANESE = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]/u

/** What a translator would change in an element itself, leaving aside the elements within it. */
const wordsOf = (element: Element): string =>
  [
    ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
    element.getAttribute('aria-label'),
  ].join(' ')

/**
 * Opens the page to the browser's translator, for a parent who reads neither of its languages. Kana and names
 * turn up inside sentences, so whatever holds one is marked to be left alone. Gives the way to close it again.
 */
export function allowTranslation(namesNow: () => readonly string[]): () => void {
  const root = document.documentElement
  function mark(): void {
    const names = namesNow().filter(Boolean)
    for (const element of root.querySelectorAll('title, body *:not([translate], font, svg *)')) {
      const words = wordsOf(element)
      const kept =
        element instanceof SVGElement || JAPANESE.test(words) || names.some((name) => words.includes(name))
      if (kept) element.setAttribute('translate', 'no')
    }
  }
  const watcher = new MutationObserver(mark)
  watcher.observe(document.body, { childList: true, characterData: true, subtree: true })
  mark()
  root.setAttribute('translate', 'yes')
  return () => {
    watcher.disconnect()
    root.setAttribute('translate', 'no')
  }
}
