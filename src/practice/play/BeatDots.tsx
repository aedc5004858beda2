import type { CSSProperties, ReactElement } from 'react'
import { beatsOf, type Special } from '../../kana/beats'
import { ModelView } from '../../ui/letters/ModelView'
import './BeatDots.css'

interface Props {
  text: string
  /** How many dots are filled in. It may be more than the word has. By default, all. */
  hits?: number
  /** Whether the dots still to come are outlined. */
  outlined?: boolean
  lettered?: boolean
  /** The beats of this kind stand out. */
  marked?: Special
  /** Begins the name by which a recital lights each beat. */
  prefix?: string
}

/** A dot for each beat, over its letters: a small one for っ, a line for a long vowel, and one for きゃ. */
export function BeatDots({ text, hits, outlined, lettered, marked, prefix = '' }: Props): ReactElement {
  const beats = beatsOf(text)
  const filled = hits ?? beats.length
  const count = Math.max(filled, outlined ? beats.length : 0)
  return (
    <span className="beat-dots" data-testid="beat-dots" data-hits={filled} aria-hidden="true">
      {Array.from({ length: count }, (_, at) => {
        const { text: letters = '', specials = [] } = beats[at] ?? {}
        return (
          <span
            key={at}
            className={`beat ${marked && specials.includes(marked) ? 'beat-marked' : ''}`}
            style={{ '--place': at } as CSSProperties}
            data-light={`${prefix}beat-${at}`}
            data-shape={specials.find((special) => special === 'stop' || special === 'long') ?? 'dot'}
          >
            <i className={at < filled ? 'beat-hit' : undefined} />
            <span className="beat-letters">
              {lettered && [...letters].map((kana) => <ModelView key={kana} kana={kana} weight={7} />)}
            </span>
          </span>
        )
      })}
    </span>
  )
}
