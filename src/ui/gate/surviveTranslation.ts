// A browser's translator puts elements in the place of text nodes, and React then throws on finding its node
// gone (facebook/react#11538). Here the node is put back just before React removes it, changes it or inserts
// before it. The translator takes it for new text, and translates it again.

const standIns = new WeakMap<Node, readonly Node[]>()
let watcher: MutationObserver | undefined

function note(records: readonly MutationRecord[]): void {
  const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]))
  for (const { type, target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    if (type === 'characterData') putBack(target)
    // A translator may insert its element first, and remove the text afterwards.
    const beside = [previousSibling, nextSibling].flatMap((node) => (node && added.has(node) ? node : []))
    const inItsPlace = addedNodes.length > 0 ? [...addedNodes] : beside.slice(0, 1)
    const text = [...removedNodes].find((node) => node instanceof Text && node.parentNode !== target)
    if (!text || inItsPlace.length === 0 || inItsPlace.every((node) => node instanceof Text)) continue
    standIns.set(text, inItsPlace)
    watcher?.observe(text, { characterData: true })
  }
}

function putBack(text: Node): void {
  const nodes = standIns.get(text) ?? []
  standIns.delete(text)
  nodes[0]?.parentNode?.replaceChild(text, nodes[0])
  for (const node of nodes) node.parentNode?.removeChild(node)
}

/** Whether `node` can be used as a child of `parent`, once it has been put back if need be. */
function isIn(parent: Node, node: Node): boolean {
  if (node.parentNode === parent || !(node instanceof Text)) return true
  note(watcher?.takeRecords() ?? [])
  putBack(node)
  return node.parentNode === parent
}

/** Once begun it goes on, since a translator does. */
export function surviveTranslation(): void {
  if (watcher) return
  watcher = new MutationObserver(note)
  watcher.observe(document.body, { childList: true, subtree: true })
  const { removeChild, insertBefore } = Node.prototype
  // A text that was merged into its neighbour's translation has no place of its own to go back to.
  Node.prototype.removeChild = function <T extends Node>(this: Node, child: T): T {
    if (isIn(this, child)) removeChild.call(this, child)
    return child
  }
  Node.prototype.insertBefore = function <T extends Node>(this: Node, node: T, before: Node | null): T {
    insertBefore.call(this, node, before && isIn(this, before) ? before : null)
    return node
  }
}
