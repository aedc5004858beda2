import { useState, type ReactElement } from 'react'
import type { Lack } from '../../storage/backup/makeBackup'
import { setPreferences, usePreferences } from '../../storage/preferences'
import { Picture } from '../../ui/Picture'
import { useToday } from '../../ui/useToday'
import { childName } from '../childName'
import { formatDay } from '../dates'
import { useLanguage, useText } from '../../text/language'
import { SaveFile } from '../../ui/form/SaveFile'
import { usePreparedBackup } from './usePreparedBackup'

const en = {
  title: 'Save a backup',
  what: 'A backup is a file with every child’s progress, handwriting, garden and cards. Keep it somewhere other than this device. On an iPad, choose “Save to Files”, then iCloud Drive.',
  last: (day: string) => `Last backup: ${day}`,
  never: 'No backup has been saved from this device yet.',
  today: 'today',
  save: 'Save a backup',
  saveOne: 'Save',
  preparing: 'Getting it ready…',
  split: (count: number) =>
    `It does not all fit in one file, so there is one for each child. Save all ${count}.`,
  saved: 'Saved',
  done: (name: string) => `The backup is called ${name}.`,
  notMade: 'The backup could not be made. Close other apps and open this page again.',
  notWhole: (name: string) =>
    `${name} was saved, but it is not whole, so it does not count as a backup. Keep the earlier ones.`,
  lacks: {
    ink: 'This backup is not whole: handwriting and cards from earlier visits cannot be read just now.',
    newer: 'This backup is not whole: it lacks what a newer version of Nazotte saved.',
    damaged:
      'This backup is not whole: some saved work was damaged, and could not be read. Backups count again once you tap “Understood” above.',
  } satisfies Record<Lack, string>,
}
const ja: typeof en = {
  title: 'バックアップを保存',
  what: 'お子さん全員の進みぐあい、書いた文字、おにわ、お手紙をファイルにまとめます。この端末以外の場所に保管してください。iPadでは「“ファイル”に保存」からiCloud Driveを選びます。',
  last: (day) => `前回のバックアップ：${day}`,
  never: 'この端末では、まだバックアップを保存していません。',
  today: '今日',
  save: 'バックアップを保存',
  saveOne: '保存',
  preparing: '準備しています…',
  split: (count) =>
    `1つのファイルに収まらないため、お子さんごとに分けました。${count}個すべて保存してください。`,
  saved: '保存済み',
  done: (name) => `バックアップのファイル名は ${name} です。`,
  notMade: 'バックアップを作れませんでした。ほかのアプリを閉じて、このページを開き直してください。',
  notWhole: (name) =>
    `${name} を保存しましたが、完全ではないため、バックアップには数えません。以前のものも残しておいてください。`,
  lacks: {
    ink: 'このバックアップは完全ではありません。以前に書いた文字とお手紙を、今は読み出せません。',
    newer:
      'このバックアップは完全ではありません。新しいバージョンの「なぞって」で保存された記録が入っていません。',
    damaged:
      'このバックアップは完全ではありません。記録の一部がこわれていて、読み取れませんでした。上の「わかりました」を押すと、次からは通常のバックアップになります。',
  },
}

const sizeOf = ({ size }: File) =>
  size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`

/** It is `waiting` during a restore, since a backup made halfway would lack some of the ink. */
export function SaveBackup({ waiting }: { waiting: boolean }): ReactElement {
  const text = useText({ en, ja })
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
            {files.map(({ file, settings }) => (
              <li key={file.name}>
                <Picture name={settings.animal} />
                <span className="backup-words">
                  <strong>{childName(settings, language)}</strong>
                  <span className="form-hint">
                    {sizeOf(file)} {savedNames.includes(file.name) && `· ${text.saved}`}
                  </span>
                </span>
                <SaveFile
                  file={file}
                  label={text.saveOne}
                  name={childName(settings, language)}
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
          <span className="form-hint">{only ? sizeOf(only) : !made && text.preparing}</span>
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
