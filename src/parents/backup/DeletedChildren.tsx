import { useState, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { deletedChildren, eraseChild, undoDelete, type DeletedChild } from '../../storage/children/deletion'
import { MAX_CHILDREN } from '../../storage/limits'
import { roster } from '../../storage/children/roster'
import { Button } from '../../ui/Button'
import { Picture } from '../../ui/Picture'
import { childName } from '../childName'
import { useLanguage, useText } from '../../text/language'

const en = {
  title: 'Recently deleted',
  kept: (days: number): string =>
    days === 0
      ? 'Will be erased after today.'
      : `Kept for ${days} more day${days === 1 ? '' : 's'} of using the app, then erased.`,
  bringBack: 'Bring back',
  erase: 'Erase now',
  sure: 'Erase all of this child’s work for good? Only a backup can bring it back.',
  confirm: 'Erase for good',
  cancel: 'Keep',
  full: `A device holds ${MAX_CHILDREN} children at most. Delete another child first.`,
}
const ja: typeof en = {
  title: '最近削除した登録',
  kept: (days) =>
    days === 0
      ? '明日以降に完全に消去します。'
      : `アプリを使った日を数えてあと${days}日保管し、そのあと完全に消去します。`,
  bringBack: '元に戻す',
  erase: '今すぐ消去',
  sure: 'このお子さんの記録を完全に消去しますか？バックアップがないと元に戻せません。',
  confirm: '完全に消去',
  cancel: '残す',
  full: `登録できるのは${MAX_CHILDREN}人までです。先に使っていない登録を削除してください。`,
}

function Row({ child: { id, settings }, daysLeft }: DeletedChild): ReactElement {
  const text = useText({ en, ja })
  const language = useLanguage()
  const [note, setNote] = useState<'sure' | 'full' | null>(null)
  const asking = note === 'sure'
  const bringBack = () => setNote(undoDelete(id) === 'tooManyChildren' ? 'full' : null)
  // The second button becomes "Keep", so that a double tap on "Erase now" erases nothing.
  return (
    <li>
      <Picture name={settings.animal} />
      <span className="backup-words">
        <strong>{childName(settings, language)}</strong>
        <span className="form-hint">{text.kept(daysLeft)}</span>
        {note && <span role="alert">{text[note]}</span>}
      </span>
      <span className="backup-actions">
        <Button
          className={`form-button ${asking ? 'form-danger' : ''}`}
          onPress={asking ? () => eraseChild(id) : bringBack}
        >
          {asking ? text.confirm : text.bringBack}
        </Button>
        <Button className="form-button" onPress={() => setNote(asking ? null : 'sure')}>
          {asking ? text.cancel : text.erase}
        </Button>
      </span>
    </li>
  )
}

export function DeletedChildren(): ReactElement | null {
  const text = useText({ en, ja })
  useStore(roster)
  const deleted = deletedChildren()
  if (deleted.length === 0) return null
  return (
    <section className="form-card" data-testid="deleted-children">
      <h2>{text.title}</h2>
      <ul className="backup-list">
        {deleted.map((each) => (
          <Row key={each.child.id} {...each} />
        ))}
      </ul>
    </section>
  )
}
