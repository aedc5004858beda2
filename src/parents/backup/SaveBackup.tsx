import { useState, type ReactElement } from 'react'
import { setPreferences, usePreferences } from '../../storage/preferences'
import { Picture } from '../../ui/pictures/Picture'
import { useToday } from '../../ui/useToday'
import { childName } from '../childName'
import { formatDay } from '../dates'
import { useLanguage } from '../../text/language'
import { useCornerText } from '../../text/cornerText'
import { bytesText } from './bytesText'
import { SaveFile } from './SaveFile'
import { usePreparedBackup } from './usePreparedBackup'

/** It is `waiting` during a restore, since a backup made halfway would lack some of the ink. */
export function SaveBackup({ waiting }: { waiting: boolean }): ReactElement {
  const text = useCornerText().saveBackup
  const language = useLanguage()
  const today = useToday()
  const { lastBackup } = usePreferences()
  const made = usePreparedBackup(today, waiting)
  const [savedNames, setSavedNames] = useState<readonly string[]>([])
  const ready = made === 'failed' ? null : made
  const { files = [], lacks = null } = ready ?? {}
  const only = files.length === 1 ? files[0]?.file : undefined

  function note(file: File) {
    const names = [...savedNames, file.name]
    setSavedNames(names)
    if (!lacks && files.every((each) => names.includes(each.file.name))) setPreferences({ lastBackup: today })
  }

  return (
    <section className="form-card">
      <h2>{text.title}</h2>
      <p>{text.what}</p>
      <p data-testid="backup-last">
        <strong>
          {lastBackup
            ? text.last(lastBackup === today ? text.today : formatDay(lastBackup, today, language))
            : text.never}
        </strong>
      </p>
      {files.length > 1 ? (
        <>
          <p className="form-note">{text.split(files.length)}</p>
          <ul className="backup-list">
            {files.map(({ file, settings, part }) => (
              <li key={file.name}>
                <Picture name={settings.animal} />
                <span className="backup-words">
                  <strong>
                    {childName(settings, language)} {part && text.part(...part)}
                  </strong>
                  <span className="form-hint">
                    {bytesText(file.size)} {savedNames.includes(file.name) && `· ${text.saved}`}
                  </span>
                </span>
                <SaveFile
                  file={file}
                  label={text.saveOne}
                  name={[childName(settings, language), part && text.part(...part)].join(' ').trim()}
                  testId="backup-save"
                  onSaved={note}
                />
              </li>
            ))}
          </ul>
        </>
      ) : (
        <div className="form-row">
          <SaveFile file={only} label={text.save} testId="backup-save" onSaved={note} />
          <span className="form-hint">{only ? bytesText(only.size) : !made && text.preparing}</span>
        </div>
      )}
      <div role="status">
        {only && savedNames.includes(only.name) && (
          <p className={lacks ? 'form-error' : 'form-success'}>
            {lacks ? text.notWhole(only.name) : text.done(only.name)}
          </p>
        )}
      </div>
      {lacks && <p className="form-note">{text.lacks[lacks]}</p>}
      {made === 'failed' && (
        <p className="form-error" role="alert">
          {text.notMade}
        </p>
      )}
    </section>
  )
}
