import { useMemo, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { lineOf } from '../../learning/lines/families'
import { following } from '../../learning/lines/following'
import { InkView } from '../../ui/letters/InkView'
import { LineScene } from './LineScene'

interface Props {
  about: string
  /** With none, the guides stand in for it. */
  ink?: Ink
  className?: string
}

/** What a line made, as a small square picture. */
export function LinePicture({ about, ink, className = '' }: Props): ReactElement {
  const [line, shown, routes] = useMemo(() => {
    const line = lineOf(about)
    const shown: Ink = ink?.length
      ? ink
      : line.guides.map((points) => ({ points, times: [], crayon: 'blue' }))
    const { routes } = following(
      line,
      shown.map(({ points }) => points),
    )
    return [line, shown, routes.map((route, at) => route ?? line.guides[at])] as const
  }, [about, ink])
  return (
    <div className={`line-picture ${className}`}>
      <LineScene {...{ line, routes }}>
        <InkView ink={shown} weight={4} className="layer" />
      </LineScene>
    </div>
  )
}
