import type { ReactElement } from 'react'
import { Layer } from '../../board/Layer'
import { pathOf } from '../../geometry/pathOf'
import type { Finding } from '../../judge/coach/tip'
import type { Try } from '../../learning/tips'
import { mendedLine, tipLines } from '../../sound/coachLines'
import { Button } from '../../ui/buttons/Button'
import { Icon } from '../../ui/buttons/Icon'
import { InkView } from '../../ui/letters/InkView'
import { Hanamaru } from '../../ui/pictures/Hanamaru'
import { Snail } from '../../ui/pictures/Snail'
import { EaselSquare } from '../desk/Easel'

interface TipProps {
  kana: string
  finding: Finding
}

export function TipCaption({ kana, finding, isNew }: TipProps & { isNew: boolean }): ReactElement {
  const handle = isNew && { 'data-testid': 'tip', 'data-fault': finding.fault, 'data-stroke': finding.stroke }
  return (
    <p className="easel-caption coach-caption" {...handle}>
      {tipLines(kana, finding)
        .map(({ text }) => text)
        .join(' ')}
    </p>
  )
}

/** The snail, holding up her own letter as it would be with the tip taken. A tap shows the tip again. */
export function TipScene({
  shown,
  finding,
  onPress,
}: {
  shown: Try
  finding: Finding
  onPress: () => void
}): ReactElement {
  const isAbout = (index: number): boolean => shown.coaching.lines[index]?.stroke === finding.stroke
  return (
    <div className="easel-row easel-scene">
      <Snail className="easel-snail" />
      <EaselSquare>
        <Layer className="coach-letter">
          {finding.mended().map((line, index) => (
            <path
              key={index}
              d={pathOf(line)}
              stroke={isAbout(index) ? 'var(--crayon-orange)' : 'var(--text)'}
            />
          ))}
        </Layer>
      </EaselSquare>
      <Button label="もういちど みる" className="easel-listen" data-testid="picture" onPress={onPress} />
    </div>
  )
}

export function SideBySide({
  before,
  after,
  earned,
}: {
  before: Try
  after: Try
  earned: boolean
}): ReactElement {
  return (
    <div className="easel-row" data-testid="both-tries" data-mended={after.mended?.fault}>
      <EaselSquare>
        <InkView ink={before.ink} weight={5} className="layer coach-before" />
      </EaselSquare>
      <Icon name="next" />
      <EaselSquare>
        <InkView ink={after.ink} weight={5} className="layer" />
      </EaselSquare>
      {earned && <Hanamaru className="coach-mark" earned />}
    </div>
  )
}

export const MendedCaption = ({ after: { mended } }: { after: Try }): ReactElement => (
  <p className="easel-caption coach-caption">{mended && mendedLine(mended).text}</p>
)
