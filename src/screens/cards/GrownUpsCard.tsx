import { useEffect, useState, type ReactElement } from 'react'
import type { Card } from '../../cards/card'
import { useStorageHealth } from '../../storage/health/health'
import { useHasRoom } from '../../storage/records/room'
import { useChild } from '../../storage/children/children'
import { safeFileName, type ShareResult } from '../../storage/shareFile'
import { ShareButton } from '../../ui/form/ShareButton'
import { Icon } from '../../ui/buttons/Icon'
import { navigate } from '../../ui/routing/route'
import { Gated } from '../../ui/gate/Gate'
import { useLanguage } from '../../text/language'
import { useCardText } from '../../text/cardText'
import { cardPng } from './cardPng'
import { CardView } from './CardView'
import '../../ui/form/form.css'
import './GrownUpsCard.css'

interface Props {
  card: Card
  onDelete: () => Promise<void>
  onClose: () => void
}

/** Sharing and deleting, behind the gate. */
export function GrownUpsCard(props: Props): ReactElement {
  return (
    <Gated onLeave={props.onClose}>
      <Panel {...props} />
    </Gated>
  )
}

function Panel({ card, onDelete, onClose }: Props): ReactElement {
  const text = useCardText()
  const child = useChild()
  const hasRoom = useHasRoom(child.id)
  const unsaved = useStorageHealth().ink !== null
  const [file, setFile] = useState<File | 'preparing' | 'noPicture'>('preparing')
  const [result, setResult] = useState<ShareResult | null>(null)
  const [sure, setSure] = useState(false)
  const name = safeFileName(['card', child.settings.name, card.phrase, card.madeOn], 'png')

  // Made before the tap, because share() works only within one.
  useEffect(() => {
    if (file === 'preparing') cardPng(card, name).then(setFile, () => setFile('noPicture'))
  }, [card, name, file])

  async function remove(): Promise<void> {
    await onDelete()
    onClose()
    navigate('/cards')
  }

  return (
    <main className="card-panel" lang={useLanguage()} data-testid="card-panel">
      <div className="card-panel-picture">
        <CardView card={card} />
      </div>
      <div className="card-panel-controls">
        <h1>{text.title}</h1>
        {unsaved && (
          <p className="form-error" role="alert">
            {text.unsaved}
          </p>
        )}
        {file === 'noPicture' ? (
          <div className="form-error" role="alert">
            <p>{text.noPicture}</p>
            <button type="button" className="form-button" onClick={() => setFile('preparing')}>
              {text.retry}
            </button>
          </div>
        ) : (
          <ShareButton
            file={file === 'preparing' ? undefined : file}
            data-testid="card-share"
            onResult={setResult}
          >
            {file === 'preparing' ? text.preparing : text.share}
          </ShareButton>
        )}
        <p role="status">{result && text[result]}</p>
        {!hasRoom && <p className="form-note">{text.noRoom}</p>}
        {sure && <p role="alert">{text.sure}</p>}
        <div className="form-row">
          <button
            type="button"
            className="form-button"
            data-testid="card-delete"
            onClick={() => setSure(!sure)}
          >
            {sure ? text.no : text.remove}
          </button>
          {sure && (
            <button
              type="button"
              className="form-button form-danger"
              data-testid="card-delete-yes"
              onClick={() => void remove()}
            >
              {text.yes}
            </button>
          )}
        </div>
        <button type="button" className="form-button" data-testid="back" autoFocus onClick={onClose}>
          <Icon name="previous" />
          {text.back}
        </button>
      </div>
    </main>
  )
}
