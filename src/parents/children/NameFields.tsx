import { useEffect, useRef, type ReactElement } from 'react'
import { romajiOf } from '../../kana/romaji'
import { say } from '../../sound/sound'
import { Icon } from '../../ui/buttons/Icon'
import { TextField } from '../fields'
import { KanaChoice } from '../lists/KanaChoice'
import { useCornerText } from '../../text/cornerText'
import { problemText } from '../problemText'
import type { NameDraft, NameResult } from '../../learning/family/names'

/** The name is spoken once typing has paused this long. */
const SPEAK_AFTER_MS = 1200

interface Props {
  draft: NameDraft
  result: NameResult
  offers: readonly string[]
  onChange: (draft: NameDraft) => void
}

export function NameFields({ draft, result, offers, onChange }: Props): ReactElement {
  const { children: text, words, conventions } = useCornerText()
  const { word, kanaName, nameTooLong, canSave } = result

  const saved = useRef(kanaName)
  useEffect(() => {
    if (!kanaName || kanaName === saved.current) return
    const timer = setTimeout(() => void say({ spell: kanaName }), SPEAK_AFTER_MS)
    return () => clearTimeout(timer)
  }, [kanaName])

  return (
    <>
      <TextField
        label={text.name}
        hint={text.nameHint}
        value={draft.name}
        onChange={(name) => onChange({ ...draft, name })}
      />
      <TextField
        label={text.furigana}
        hint={text.furiganaHint}
        value={draft.furigana ?? kanaName}
        onChange={(furigana) => onChange({ ...draft, furigana })}
      />
      <KanaChoice
        label={words.pick}
        kanaForms={offers}
        picked={kanaName}
        onPick={(furigana) => onChange({ ...draft, furigana })}
      />
      {kanaName && (
        <div className="form-note children-preview">
          <div className="form-row">
            <output className="form-kana" lang="ja">
              {kanaName}
            </output>
            {conventions.showsRomaji && <span>{romajiOf(kanaName)}</span>}
            <button type="button" className="form-button" onClick={() => void say({ spell: kanaName })}>
              <Icon name="speak" />
              {text.listen}
            </button>
          </div>
          {word.fromRomaji && <p>{words.romaji}</p>}
        </div>
      )}
      {(nameTooLong || word.problem) && (
        <p className={canSave ? 'form-note' : 'form-error'} role="alert">
          {nameTooLong ? text.nameTooLong : word.problem && problemText(word.problem, words)}{' '}
          {canSave && text.withoutFurigana}
        </p>
      )}
    </>
  )
}
