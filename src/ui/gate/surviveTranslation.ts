// A browser's translator puts elements in the place of text nodes, and Preact would go on changing the nodes
// that are gone. So each is put back for the length of a render. One that comes out of it changed stays, and the
// translator takes it for new text.
import { options } from 'preact'

const standIns = new Map<Text, readonly Node[]>()
let watcher: MutationObserver | undefined

function note(records: readonly MutationRecord[]): void {
  const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]))
  for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    // A translator may insert its element first, and remove the text afterwards.
    const beside = [previousSibling, nextSibling].flatMap((node) => (node && added.has(node) ? node : []))
    const inItsPlace = addedNodes.length > 0 ? [...addedNodes] : beside.slice(0, 1)
    const text = [...removedNodes].find((node) => node.parentNode !== target && node instanceof Text)
    if (text instanceof Text && inItsPlace.some((node) => !(node instanceof Text)))
      standIns.set(text, inItsPlace)
  }
}

function renderUntranslated(render: () => void): void {
  note(watcher?.takeRecords() ?? [])
  const swapped = [...standIns].map(([text, nodes]) => ({ text, nodes, said: text.data }))
  standIns.clear()
  for (const { text, nodes } of swapped) {
    nodes[0]?.parentNode?.insertBefore(text, nodes[0])
    for (const node of nodes) node.parentNode?.removeChild(node)
  }
  render()
  for (const { text, nodes, said } of swapped) {
    if (!text.isConnected || text.data !== said) continue
    text.replaceWith(...nodes)
    standIns.set(text, nodes)
  }
  // None of that was the translator's doing.
  watcher?.takeRecords()
}

/** Once begun it goes on, since a translator does. */
export function surviveTranslation(): void {
  if (watcher) return
  watcher = new MutationObserver(note)
  watcher.observe(document.body, { childList: true, subtree: true })
  options.debounceRendering = (render) => queueMicrotask(() => renderUntranslated(render))
}
