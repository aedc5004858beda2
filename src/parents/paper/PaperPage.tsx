import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { romajiOf } from '../../kana/romaji'
import {
  deleteWriting,
  saveDrawing,
  useDrawings,
  useWritings,
  type Writing,
} from '../../storage/records/paper'
import { useCornerText } from '../../text/cornerText'
import { useLanguage } from '../../text/language'
import { Sticker } from '../../ui/pictures/Sticker'
import { InkView } from '../../ui/letters/InkView'
import { today } from '../../ui/useToday'
import { AskFirst } from '../children/AskFirst'
import { formatDay } from '../dates'
import { useShownChild } from '../shownChild'
import './PaperPage.css'

const AT_A_TIME = 30

export function PaperPage(): ReactElement | null {
  const text = useCornerText().paper
  const { id } = useShownChild()
  const writings = useWritings(id)
  const drawings = useDrawings(id)
  const [shown, setShown] = useState(AT_A_TIME)
  if (!writings || !drawings) return null

  // A family's word may have been drawn from the garden, and never written here.
  const onlyDrawn = Object.keys(drawings).filter((word) => !writings.some((each) => each.text === word))
  const rows = [
    ...writings.map((writing) => ({ word: writing.text, writing })),
    ...onlyDrawn.map((word) => ({ word })),
  ]

  function remove(word: string): void {
    void deleteWriting(id, word)
    void saveDrawing(id, word, [])
  }

  return (
    <>
      <p>{rows.length > 0 ? text.what : text.none}</p>
      <ul className="writings" data-testid="writings">
        {rows.slice(0, shown).map((row) => (
          <Row key={row.word} {...row} drawing={drawings[row.word]} onRemove={() => remove(row.word)} />
        ))}
      </ul>
      {rows.length > shown && (
        <button type="button" className="form-button" onClick={() => setShown(shown + AT_A_TIME)}>
          {text.more}
        </button>
      )}
    </>
  )
}

interface RowProps {
  word: string
  writing?: Writing
  drawing: Ink | undefined
  onRemove: () => void
}

function Row({ word, writing, drawing, onRemove }: RowProps): ReactElement {
  const { paper: text, conventions } = useCornerText()
  const language = useLanguage()
  return (
    <li className="form-card writing" data-text={word}>
      <div className="writing-ink">
        {writing?.letters.map((ink, at) => (
          <InkView key={at} ink={ink} />
        ))}
        {drawing && (
          <span role="img" aria-label={text.drawingOf(word)}>
            <Sticker drawing={drawing} />
          </span>
        )}
      </div>
      <div className="writing-about">
        <p>
          <span className="form-kana" lang="ja">
            {word}
          </span>{' '}
          {conventions.showsRomaji && romajiOf(word)}
        </p>
        {writing?.meant && writing.meant !== word && (
          <p>
            {text.usually}:{' '}
            <span className="form-kana" lang="ja">
              {writing.meant}
            </span>
          </p>
        )}
        {writing && (
          <p className="form-hint">
            {formatDay(writing.day, today(), language)} · {writing.helped ? text.helped : text.alone}
          </p>
        )}
      </div>
      <AskFirst
        label={text.remove}
        question={text.removeQuestion(Boolean(drawing))}
        yes={text.removeYes}
        onYes={onRemove}
      />
    </li>
  )
}
