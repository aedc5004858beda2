import { useEffect, type CSSProperties, type ReactElement } from 'react'
import type { Sheet } from '../../paper/sheet'
import { say } from '../../sound/sound'
import { Button } from '../../ui/Button'
import { Icon } from '../../ui/Icon'
import { InkView } from '../../ui/InkView'
import { Screen } from '../../ui/Screen'

const ASK = { prompt: 'paperRub' } as const
/** The share of the glass that the tiles take, which leaves room for a ragged last row. */
const FILLED = 0.48

/** All her letters at once, of which she picks the one to rub out. */
export function Rubber({ sheet, onClose }: { sheet: Sheet; onClose: (at?: number) => void }): ReactElement {
  useEffect(() => void say(ASK), [])
  const tiles = sheet.squares.flatMap(({ ink, reading }, at) =>
    reading ? (
      <Button
        key={at}
        shape="tile"
        label={`${reading.text}を けす`}
        data-testid="rub"
        onPress={() => onClose(at)}
      >
        <InkView ink={ink} />
        <Icon name="clear" />
      </Button>
    ) : (
      []
    ),
  )
  return (
    <Screen
      title="どれを けす？"
      className="paper-rubbing"
      back={() => onClose()}
      nudge={{ say: [ASK], at: '.paper-rubber' }}
    >
      <div
        className="paper-rubber"
        style={
          { '--share': `${Math.sqrt((innerWidth * innerHeight * FILLED) / tiles.length)}px` } as CSSProperties
        }
      >
        {tiles}
      </div>
    </Screen>
  )
}
