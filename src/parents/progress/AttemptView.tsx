import { useEffect, useState, type ReactElement, type ReactNode } from 'react'
import type { Ink } from '../../geometry/ink'
import { inkAt, replayLength } from '../../learning/report/replay'
import { Icon } from '../../ui/buttons/Icon'
import { InkView } from '../../ui/letters/InkView'
import { useCornerText } from '../../text/cornerText'
import { OverModel } from './OverModel'

interface Props {
  kana: string
  title: string
  ink: Ink
  /** When and how she wrote it. */
  children: ReactNode
}

/** One go at a letter, over the model, with a button that replays it back. */
export function AttemptView({ kana, title, ink, children }: Props): ReactElement {
  const text = useCornerText().letterReport
  const [replays, setReplays] = useState(0)
  const [elapsed, setElapsed] = useState<number | null>(null)

  useEffect(() => {
    if (replays === 0) return
    const began = performance.now()
    let frame = requestAnimationFrame(function advance() {
      const ms = performance.now() - began
      const over = ms >= replayLength(ink)
      setElapsed(over ? null : ms)
      if (!over) frame = requestAnimationFrame(advance)
    })
    return () => cancelAnimationFrame(frame)
  }, [replays, ink])

  return (
    <div role="group" aria-label={title}>
      <h3>{title}</h3>
      <OverModel kana={kana}>
        <InkView ink={elapsed === null ? ink : inkAt(ink, elapsed)} weight={4} />
      </OverModel>
      <p className="form-hint">{children}</p>
      <button type="button" className="form-button" onClick={() => setReplays(replays + 1)}>
        <Icon name="play" />
        {text.replay}
      </button>
    </div>
  )
}
