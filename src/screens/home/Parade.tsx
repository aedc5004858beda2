import type { ReactElement } from 'react'
import { wordOf } from '../../words/words'
import type { Child } from '../../learning/child'
import { Picture } from '../../ui/Picture'

const MOST_THINGS = 9

/** The things she wrote most lately, out on the grass, so that home is never the same two days running. */
export function Parade({ words }: { words: Child['words'] }): ReactElement {
  const pictures = Object.entries(words)
    .sort(([, a], [, b]) => Date.parse(a.lastOn) - Date.parse(b.lastOn))
    .flatMap(([text]) => wordOf(text) ?? [])
    // A mouth by itself would be an odd thing to meet on the grass.
    .flatMap(({ kind, picture }) => (kind === 'body' ? [] : picture))
  return (
    <div className="home-parade">
      {[...new Set(pictures)].slice(-MOST_THINGS).map((picture) => (
        <Picture key={picture} name={picture} />
      ))}
    </div>
  )
}
